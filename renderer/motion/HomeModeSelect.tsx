import { HOME_MODES } from '#app/card/constants';
import { useCard } from '../state/card';
import { useText } from '../state/text';
import { Select } from '../widgets/Choice';
import { HOME_EX } from './drafts';

export function HomeModeSelect({ mode, onChange }: { mode: number; onChange: (mode: number) => void }) {
  const t = useText();
  const { homeModes } = useCard().features;
  const modes = HOME_MODES.map((label, value) => ({ label, value })).filter(({ value }) => homeModes & (1 << value));
  return (
    <Select
      label={t('home.mode')}
      value={mode}
      choices={[...modes, { value: HOME_EX, label: 'HomeEx' }]}
      onChange={onChange}
    />
  );
}
