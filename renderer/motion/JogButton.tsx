import type { LucideIcon } from 'lucide-react';
import { useEffect, useEffectEvent } from 'react';
import { useDialogs } from '../state/dialogs';
import { isRepeat } from '../state/key-repeat';
import { Button } from '../widgets/Button';
import { isTextEntry, releaseJog, useHeldJog } from './jog';
import type { Direction } from './moves';

interface JogButtonProps {
  label: string;
  icon: LucideIcon;
  direction: Direction;
  onPress: () => void;
}

/** Acts when pressed: by pointer, by Space or Enter, or by Ctrl and an arrow key. Key repeat does nothing. */
export function JogButton({ label, icon, direction, onPress }: JogButtonProps) {
  const held = useHeldJog((jog) => jog.direction === direction);
  const arrow = direction > 0 ? 'ArrowRight' : 'ArrowLeft';
  const press = useEffectEvent(onPress);

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key !== arrow || !event.ctrlKey || event.altKey || event.shiftKey || event.metaKey) return;
      const inMenu = event.target instanceof Element && event.target.closest('[role=menu]');
      if (inMenu || isTextEntry(event.target) || useDialogs.getState().open.length > 0) return;
      // Or the focused radio group or tab list would act on the arrow too.
      event.preventDefault();
      event.stopPropagation();
      if (!isRepeat(event)) press();
    }
    document.addEventListener('keydown', onKeyDown, { capture: true });
    return () => {
      document.removeEventListener('keydown', onKeyDown, { capture: true });
      // The mode, axis, tab or card has changed.
      releaseJog();
    };
  }, [arrow]);

  return (
    <Button
      look="motion"
      icon={icon}
      data-held={held || undefined}
      aria-keyshortcuts={`Control+${arrow}`}
      onPointerDown={({ button }) => button === 0 && onPress()}
      // A release outside the window may never arrive.
      onPointerLeave={() => held && releaseJog()}
      onKeyDown={(event) => {
        if (event.key !== ' ' && event.key !== 'Enter') return;
        event.preventDefault();
        if (!isRepeat(event.nativeEvent)) onPress();
      }}
    >
      {label}
    </Button>
  );
}
