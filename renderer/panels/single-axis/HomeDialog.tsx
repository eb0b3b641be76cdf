import { useState } from 'react';
import { HOME_MODES } from '#app/card/constants';
import { OPTIONS } from '#app/card/options';
import { message } from '#app/message';
import type { HomeModeName } from '#app/motion/home-modes';
import { sketchHoming, sketchStarts, type SketchStart } from '#app/motion/home-sketch';
import { formatNumber } from '#app/numbers';
import { showRate } from '#app/units';
import { useDraft } from '../../motion/drafts';
import { HomeModeSelect } from '../../motion/HomeModeSelect';
import { LengthField } from '../../motion/LengthField';
import { readLength } from '../../motion/moves';
import { useAxisUnits } from '../../state/card';
import { attempt } from '../../state/notices';
import { useText } from '../../state/text';
import { Checkbox, Segmented, Select } from '../../widgets/Choice';
import { useAxisProperties, type Values } from './axis-properties';
import { AxisDialog, type AxisDialogProps } from './AxisDialog';
import styles from './dialogs.module.css';
import { HomeDiagram } from './HomeDiagram';

const LEGS = ['a', 'b', 'c', 'd'] as const;
const SIGNALS = ['origin', 'limit', 'index'] as const;
const CONDITIONS = ['levelOn', 'levelOff', 'edgeOn', 'edgeOff'] as const;
const PROPERTIES = [
  'PAR_AxHomeCrossDistance',
  'CFG_AxHomeResetEnable',
  'PAR_AxHomeExMode',
  'PAR_AxHomeExSwitchMode',
] as const;

function ModeSketch({ mode }: { mode: HomeModeName }) {
  const t = useText();
  const [wanted, setWanted] = useState<SketchStart>('before');
  const starts = sketchStarts(mode);
  const start = starts.includes(wanted) ? wanted : 'before';
  const sketch = sketchHoming(mode, start);
  const outcome = sketch.endsInError
    ? 'home.endsInError'
    : sketch.legs.length === 0
      ? 'home.staysPut'
      : 'home.mirrored';
  return (
    <div className="stack">
      <Segmented
        label={t('home.start')}
        value={start}
        choices={starts.map((value) => ({ value, label: t(`home.start.${value}`) }))}
        onChange={setWanted}
      />
      <HomeDiagram mode={mode} sketch={sketch} />
      <p className="hint">{t(outcome)}</p>
    </div>
  );
}

function Legend() {
  const t = useText();
  return (
    <dl className={styles.legend}>
      {LEGS.map((leg) => (
        <div key={leg}>
          <dt>{leg}</dt>
          <dd>{t(`home.leg.${leg}`)}</dd>
        </div>
      ))}
      <div>
        <dt>●</dt>
        <dd>{t('home.legEnd')}</dd>
      </div>
    </dl>
  );
}

export function HomeDialog(props: AxisDialogProps) {
  const t = useText();
  const [draft, edit] = useDraft(props.axis);
  const [homeMode, setHomeMode] = useState(draft.homeMode);
  const [homeExBySwitch, setBySwitch] = useState(draft.homeExBySwitch);
  const units = useAxisUnits(props.axis);
  const { values: held, stale, send } = useAxisProperties(props.axis, PROPERTIES);
  const [chosen, setChosen] = useState<Values<(typeof PROPERTIES)[number]>>({});
  const [typedCross, setTypedCross] = useState<string>();
  const values = { ...held, ...chosen };
  const { PAR_AxHomeCrossDistance: crossDistance, CFG_AxHomeResetEnable: resets } = values;
  const heldCross = crossDistance === undefined ? undefined : formatNumber(showRate(crossDistance, units));
  const mode = HOME_MODES[homeMode];
  const choose = (name: keyof typeof chosen, value: number) => setChosen({ ...chosen, [name]: value });

  async function accept(): Promise<void> {
    const isEdited = typedCross !== undefined && typedCross !== heldCross;
    const length = isEdited ? readLength(typedCross, message('home.crossDistance'), units, false) : undefined;
    await send({ ...chosen, PAR_AxHomeCrossDistance: length });
    edit({ homeMode, homeExBySwitch });
    props.onClose();
  }

  return (
    <AxisDialog name="home.mode" width={940} onAccept={() => void attempt(accept)} {...props}>
      <div className={styles.home}>
        <div className="stack">
          <HomeModeSelect mode={homeMode} onChange={setHomeMode} />
          {mode ? (
            <ModeSketch mode={mode} />
          ) : (
            <>
              <p>{t('homeEx.help')}</p>
              <Checkbox label={t('homeEx.bySwitch')} checked={homeExBySwitch} onChange={setBySwitch} />
            </>
          )}
        </div>
        <div className="stack">
          {mode && <Legend />}
          <div className="fields">
            {!mode && values.PAR_AxHomeExMode !== undefined && (
              <Select
                label={t('homeEx.signal')}
                disabled={stale}
                value={values.PAR_AxHomeExMode}
                choices={SIGNALS.map((name) => ({
                  value: OPTIONS.homeExMode.values[name],
                  label: t(`homeEx.signal.${name}`),
                }))}
                onChange={(value) => choose('PAR_AxHomeExMode', value)}
              />
            )}
            {!mode && values.PAR_AxHomeExSwitchMode !== undefined && (
              <Select
                label={t('homeEx.stop')}
                disabled={stale}
                value={values.PAR_AxHomeExSwitchMode}
                choices={CONDITIONS.map((name) => ({
                  value: OPTIONS.homeExSwitch.values[name],
                  label: t(`homeEx.stop.${name}`),
                }))}
                onChange={(value) => choose('PAR_AxHomeExSwitchMode', value)}
              />
            )}
            {mode && heldCross !== undefined && (
              <LengthField
                axis={props.axis}
                label={t('home.crossDistance')}
                disabled={stale}
                text={typedCross ?? heldCross}
                onText={setTypedCross}
              />
            )}
            {resets !== undefined && (
              <Checkbox
                label={t('home.resetCounters')}
                disabled={stale}
                checked={resets === 1}
                onChange={(on) => choose('CFG_AxHomeResetEnable', Number(on))}
              />
            )}
          </div>
          <p className="hint">{t('home.settingsOnOk')}</p>
        </div>
      </div>
    </AxisDialog>
  );
}
