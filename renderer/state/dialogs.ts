import { createElement, type ReactNode } from 'react';
import { create } from 'zustand';
import { useDevices } from './devices';
import { DialogScope } from './DialogScope';

interface OpenDialog {
  id: number;
  content: ReactNode;
}

/** The dialogs now open, the topmost last. */
export const useDialogs = create<{ open: OpenDialog[] }>(() => ({ open: [] }));

let lastId = 0;

/** `openDialog((close) => <MyDialog onClose={close} />)`, where MyDialog draws a `Dialog`. */
export function openDialog(draw: (close: () => void) => ReactNode): void {
  const id = ++lastId;
  const opener = document.activeElement;
  const close = () => {
    useDialogs.setState(({ open }) => ({ open: open.filter((dialog) => dialog.id !== id) }));
    // The opener takes the focus only once it is no longer inert.
    requestAnimationFrame(() => {
      if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
    });
  };
  const content = createElement(DialogScope, { device: useDevices.getState().selected, close }, draw(close));
  useDialogs.setState(({ open }) => ({ open: [...open, { id, content }] }));
}
