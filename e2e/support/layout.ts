/** Runs in the page. Names whatever is cut off, spills out of its box, or needs scrolling to reach. */
export function layoutFaults() {
  const faults = [];
  const root = [...document.querySelectorAll('[role=dialog]')].at(-1) ?? document.body;
  const name = (element) => (element.getAttribute('aria-label') || element.textContent || element.tagName).slice(0, 40);
  const isShown = (element) => element.checkVisibility() && !element.closest('.sr-only, .input-fault');
  const scrolls = (element) => /auto|scroll/.test(getComputedStyle(element).overflow);
  const overflows = (element) =>
    element.scrollHeight > element.clientHeight + 1 || element.scrollWidth > element.clientWidth + 1;

  // Lists and tables may scroll within a box of their own. The frames round them may not.
  const panel = document.querySelector('main .tabs')?.parentElement;
  const frames =
    root === document.body
      ? [panel, ...root.querySelectorAll('.tabs-list, header [role=group]')]
      : root.querySelectorAll('.dialog-body');
  for (const frame of frames) if (frame && overflows(frame)) faults.push(`needs scrolling: ${name(frame)}`);

  for (const element of root.querySelectorAll('button, input, select, output, label, h2, p, th, .badge, .lamp')) {
    if (!isShown(element)) continue;
    const box = element.getBoundingClientRect();
    if (
      element.matches('button, .badge, .segmented label, input:not([type]), input[type=text]') &&
      element.scrollWidth > element.clientWidth + 1
    ) {
      faults.push(`text cut off: ${name(element)} ${element.value ?? ''}`);
    }
    for (let parent = element.parentElement; parent && !scrolls(parent); parent = parent.parentElement) {
      if (!parent.matches('.section, .dialog, header, body')) continue;
      const frame = parent.getBoundingClientRect();
      const outside = box.right > frame.right + 1 || box.bottom > frame.bottom + 1 || box.left < frame.left - 1;
      if (outside) faults.push(`spills out: ${name(element)}`);
      break;
    }
  }
  return faults;
}
