/** The main process's message to the page, and the page's answer. */
export const ECHO = 'bench-echo';
/** A key that the app ignores. The page answers its release with an echo. */
export const ECHO_KEY = 'F9';
/** On it the device worker posts the time of each stop call. */
export const STOP_CALLS = 'bench-stop-calls';
