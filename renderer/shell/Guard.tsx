import { Component, Suspense, type ReactNode } from 'react';
import { describeError, type Message } from '#app/message';
import { currentText } from '../state/text';
import { Banner } from '../widgets/Banner';

/** A part that fails to draw must not take Stop All off the screen with it. */
export class Guard extends Component<{ children: ReactNode }, { fault?: Message }> {
  override state: { fault?: Message } = {};

  static getDerivedStateFromError(error: unknown): { fault: Message } {
    return { fault: describeError(error) };
  }

  override render(): ReactNode {
    const { fault } = this.state;
    return fault ? <Banner tone="error">{currentText(fault)}</Banner> : <Suspense>{this.props.children}</Suspense>;
  }
}
