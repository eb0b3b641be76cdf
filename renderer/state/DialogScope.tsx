import { Component, type ReactNode } from 'react';
import { describeError, message } from '#app/message';
import { CardContext, useSelectedCard } from './card';
import { notify } from './notices';

class Boundary extends Component<{ onFault: (error: unknown) => void; children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onFault(error);
  }

  override render(): ReactNode {
    return this.state.failed ? null : this.props.children;
  }
}

interface DialogScopeProps {
  /** The card that was selected when the dialog opened. */
  device: number | undefined;
  close: () => void;
  children?: ReactNode;
}

/**
 * Keeps a dialog to its own card. One that can no longer be drawn, for want of that card or by a fault, is closed:
 * it would keep the window inert, with no button left to close it by.
 */
export function DialogScope({ device, close, children }: DialogScopeProps) {
  const selected = useSelectedCard();
  const card = selected?.number === device ? selected : undefined;
  function onFault(error: unknown): void {
    close();
    notify('error', card ? describeError(error) : message('card.dialogClosed'));
  }
  return (
    <CardContext value={card}>
      <Boundary onFault={onFault}>{children}</Boundary>
    </CardContext>
  );
}
