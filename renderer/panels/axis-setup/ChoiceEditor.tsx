import { X } from 'lucide-react';
import { useRef } from 'react';
import type { PropertyName } from '#app/card/properties';
import type { Choice } from '#app/card/property-rules';
import { keyOf } from '#app/config/config';
import { risksOf } from '#app/config/diff';
import { choiceText, valueText, wordsFor } from '../../properties/wording';
import { useText } from '../../state/text';
import { Button, IconButton } from '../../widgets/Button';
import { Select } from '../../widgets/Choice';
import styles from './axis-setup.module.css';
import { draftKey, setDraft, useSetup, type Target } from './store';

interface ChoiceEditorProps {
  target: Target;
  name: PropertyName;
  value: number;
  choices: readonly Choice[];
  write: (value: number) => Promise<boolean>;
}

/**
 * A closed list changes its value at each arrow key, and an open one can even as Esc closes it.
 * So a choice made by keyboard, and any choice of a risky setting, waits for Enter or Apply.
 */
export function ChoiceEditor({ target, name, value, choices, write }: ChoiceEditorProps) {
  const t = useText();
  const box = useRef<HTMLDivElement>(null);
  const byKeyboard = useRef(false);
  const draft = useSetup(({ drafts }) => drafts[draftKey(target, name)]?.value);
  const isPending = draft !== undefined;

  function choose(chosen: number): void {
    const waits = byKeyboard.current || risksOf(keyOf(name)).length > 0;
    setDraft(target, name, waits && chosen !== value ? chosen : undefined);
    if (!waits) void write(chosen);
  }

  function discard(): void {
    setDraft(target, name, undefined);
    box.current?.querySelector('select')?.focus();
  }

  function apply(): void {
    if (isPending) void write(draft);
    discard();
  }

  return (
    <div
      ref={box}
      className={styles.choice}
      data-pending={isPending || undefined}
      onPointerDownCapture={() => (byKeyboard.current = false)}
      onKeyDownCapture={(event) => {
        byKeyboard.current = true;
        if (isPending && event.key === 'Escape') discard();
        if (isPending && event.key === 'Enter' && event.target instanceof HTMLSelectElement) {
          event.preventDefault();
          apply();
        }
      }}
    >
      <Select
        hideLabel
        label={t(wordsFor(name).label)}
        value={draft ?? value}
        choices={choices.map((choice) => ({ value: choice.value, label: t(choiceText(choice.name)) }))}
        onChange={choose}
      />
      {isPending && (
        <div className={styles.pending}>
          <span className="hint grow" role="status">
            {t('setup.cardHolds', { value: valueText(t, name, value) })}
          </span>
          <Button look="primary" onClick={apply}>
            {t('setup.apply')}
          </Button>
          <IconButton icon={X} label={t('setup.discard')} onClick={discard} />
        </div>
      )}
    </div>
  );
}
