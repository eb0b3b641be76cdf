const WAIT_MS = 60_000;
const CONTROLS = 'button, label, [role=tab], [role=menuitem]';

/** Settles as soon as a change of the page makes `find` find something. */
function waitFor<Found>(what: string, find: () => Found | undefined | null | false): Promise<Found> {
  return new Promise((resolve, reject) => {
    const observer = new MutationObserver(look);
    const timer = setTimeout(() => {
      observer.disconnect();
      reject(new Error(`The page never showed ${what}. It shows: ${document.body.innerText}`));
    }, WAIT_MS);
    function look(): void {
      const found = find();
      if (!found) return;
      observer.disconnect();
      clearTimeout(timer);
      resolve(found);
    }
    observer.observe(document.body, { subtree: true, childList: true, characterData: true });
    look();
  });
}

/** Called during a frame, it settles when that frame has been painted. */
export function endOfFrame(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

export async function painted(): Promise<void> {
  await new Promise(requestAnimationFrame);
  await endOfFrame();
}

export const shows = (text: string): boolean => document.body.textContent.includes(text);
const reading = (label: string) => document.querySelector(`[aria-label="${label}"]`);

export function control(name: string): Promise<HTMLElement> {
  const isNamed = ({ ariaLabel, textContent }: Element) => (ariaLabel ?? textContent).trim().replace(/…$/, '') === name;
  return waitFor(name, () => [...document.querySelectorAll<HTMLElement>(CONTROLS)].findLast(isNamed));
}

export async function waitForText(text: string): Promise<void> {
  await waitFor(text, () => shows(text));
}

export async function waitForState(axis: number, state: string): Promise<void> {
  await waitFor(`axis ${axis} in ${state}`, () => reading(`Axis ${axis} state`)?.textContent === state);
}

export async function waitForGroup(): Promise<void> {
  await waitFor('a group', () => reading('Group State')?.textContent === 'Ready');
}

export async function press(name: string): Promise<void> {
  const target = await control(name);
  // Menus and tabs act on the way down.
  target.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
  target.dispatchEvent(new MouseEvent('mousedown', { bubbles: true }));
  target.click();
  await painted();
}

export async function choose(label: string, value: string): Promise<void> {
  const select = ((await control(label)) as HTMLLabelElement).control as HTMLSelectElement;
  select.value = value;
  select.dispatchEvent(new Event('change', { bubbles: true }));
  await painted();
}

export async function fill(label: string, text: string): Promise<void> {
  const input = ((await control(label)) as HTMLLabelElement).control as HTMLInputElement;
  // React watches the element's own setter, and would take a value set through it for no change.
  Reflect.set(HTMLInputElement.prototype, 'value', text, input);
  input.dispatchEvent(new Event('input', { bubbles: true }));
  await painted();
}

/** Opens the six-axis card the moment that it is offered, and settles when its positions have been painted. */
export async function openCard(): Promise<void> {
  (await control('Open PCI-1265')).click();
  await waitFor('a position', () => reading('Axis 5 position')?.matches(':not([data-stale])'));
  await painted();
}
