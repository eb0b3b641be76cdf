import { X } from 'lucide-react';
import { useEffect, useId, useRef, type ReactNode } from 'react';
import { useText } from '../state/text';
import { IconButton } from './Button';

interface DialogProps {
  title: string;
  /** Leave it out while the dialog must stay open. */
  onClose?: () => void;
  width?: number;
  /** The buttons at its foot. */
  actions?: ReactNode;
  children: ReactNode;
}

/** Not the browser's modal dialog: that would make Stop All inert along with the rest. Show it with `openDialog`. */
export function Dialog({ title, onClose, width = 480, actions, children }: DialogProps) {
  const t = useText();
  const id = useId();
  const box = useRef<HTMLDivElement>(null);

  useEffect(() => {
    // A menu that opened the dialog gives the focus back as it closes, so take it a frame later.
    const frame = requestAnimationFrame(() => {
      if (!box.current?.contains(document.activeElement)) box.current?.focus();
    });
    return () => cancelAnimationFrame(frame);
  }, []);

  useEffect(() => {
    // Esc has stopped everything by now. It closes the topmost dialog as well, unless a menu has taken it.
    const closeOnEscape = (event: KeyboardEvent) => {
      if (event.key !== 'Escape' || event.repeat || event.defaultPrevented || box.current?.closest('[inert]')) return;
      event.preventDefault();
      onClose?.();
    };
    addEventListener('keydown', closeOnEscape);
    return () => removeEventListener('keydown', closeOnEscape);
  }, [onClose]);

  return (
    <div ref={box} className="dialog" role="dialog" aria-labelledby={id} tabIndex={-1} style={{ width }}>
      <div className="dialog-head">
        <h2 id={id}>{title}</h2>
        {onClose && <IconButton icon={X} label={t('dialog.dismiss')} onClick={onClose} />}
      </div>
      <div className="dialog-body">{children}</div>
      {actions && <div className="dialog-foot">{actions}</div>}
    </div>
  );
}
