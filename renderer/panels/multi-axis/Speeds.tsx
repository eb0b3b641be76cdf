import { SPEED_FIELDS, speedRange } from '#app/card/speeds';
import { formatNumber } from '#app/numbers';
import { send } from '../../state/commands';
import { useText } from '../../state/text';
import { Button } from '../../widgets/Button';
import { Segmented } from '../../widgets/Choice';
import { NumberField } from '../../widgets/NumberField';
import { Section } from '../../widgets/Section';
import { useGroup } from './GroupProvider';
import styles from './multi-axis.module.css';
import { changesIn } from './settings';
import { editSettings, type SettingsDraft } from './store';
import { driverUnit } from './Units';

const UNEDITED: SettingsDraft = {
  velLow: undefined,
  velHigh: undefined,
  acc: undefined,
  dec: undefined,
  sCurve: undefined,
};

export const hasSpeedEdits = (draft: SettingsDraft): boolean =>
  draft.sCurve !== undefined || SPEED_FIELDS.some((field) => draft[field] !== undefined);

/** The group's speeds as the card holds them. Edits are marked until Set Parameters, or the next motion, sends them. */
export function Speeds() {
  const t = useText();
  const { target, report, draft, setup, run } = useGroup();
  const edited = report !== undefined && hasSpeedEdits(draft);
  const unit = t(driverUnit(setup.ppu));
  const apply = () => void run(() => send('group.change', { ...target, changes: changesIn(draft) }));
  return (
    <Section title={t('single.params')}>
      <div className="fields">
        {SPEED_FIELDS.map((field) => (
          <NumberField
            key={field}
            label={t(`speed.${field}`)}
            unit={field.startsWith('vel') ? `${unit}/s` : `${unit}/s²`}
            range={report && speedRange(field, report.limits)}
            disabled={!report}
            text={report ? (draft[field] ?? formatNumber(report.setup[field])) : ''}
            pending={edited && draft[field] !== undefined}
            onText={(text) => editSettings(target, { [field]: text })}
            onKeyDown={({ key }) => key === 'Enter' && edited && apply()}
          />
        ))}
        <Segmented
          label={t('speed.curve')}
          disabled={!report}
          value={setup.sCurve}
          choices={[
            { value: false, label: t('speed.tCurve') },
            { value: true, label: t('speed.sCurve') },
          ]}
          onChange={(sCurve) => editSettings(target, { sCurve })}
        />
      </div>
      <div className={styles.pair}>
        <Button look={edited ? 'primary' : 'plain'} disabled={!edited} onClick={apply}>
          {t('speed.set')}
        </Button>
        <Button disabled={!edited} onClick={() => editSettings(target, UNEDITED)}>
          {t('speed.revert')}
        </Button>
      </div>
    </Section>
  );
}
