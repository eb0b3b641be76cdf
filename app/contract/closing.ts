/**
 * The window sends this DOM event to its page when the user wants to close it. A page that cancels the event has
 * taken the matter over, and gives `window.quit` if it is to close after all.
 */
export const CLOSE_EVENT = 'motion-utility-close';
