import type { Message } from '#app/message';
import { useText } from '../state/text';
import { Banner } from './Banner';

/** Any number of messages in one banner, which scrolls when they are many. */
export function Messages({ tone, messages }: { tone: 'info' | 'warning' | 'error'; messages: readonly Message[] }) {
  const t = useText();
  const texts = [...new Set(messages.map((text) => t(text)))];
  if (texts.length === 0) return null;
  return (
    <Banner tone={tone}>
      <ul className="scroll messages">
        {texts.map((text) => (
          <li key={text}>{text}</li>
        ))}
      </ul>
    </Banner>
  );
}
