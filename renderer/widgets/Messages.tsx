import type { ComponentProps } from 'react';
import type { Message } from '#app/message';
import { useText } from '../state/text';
import { Banner } from './Banner';

interface MessagesProps extends Pick<ComponentProps<typeof Banner>, 'tone'> {
  messages: readonly Message[];
  /** Never scrolls: for instructions that must be read to the end. */
  whole?: boolean;
}

/** Any number of messages in one banner, which scrolls when they are many. */
export function Messages({ tone, messages, whole }: MessagesProps) {
  const t = useText();
  const texts = [...new Set(messages.map((text) => t(text)))];
  if (texts.length === 0) return null;
  return (
    <Banner tone={tone}>
      <ul className={whole ? 'messages' : 'messages scroll'}>
        {texts.map((text) => (
          <li key={text}>{text}</li>
        ))}
      </ul>
    </Banner>
  );
}
