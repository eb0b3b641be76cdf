import { useState } from 'react';
import { AxisFunction } from '#app/card/constants';
import { OPTIONS } from '#app/card/options';
import { message, Problem, type MessageKey } from '#app/message';
import { showPosition } from '#app/units';
import { useDraft } from '../../motion/drafts';
import { LengthField } from '../../motion/LengthField';
import { sendMeasures } from '../../motion/send-measures';
import { useAxisUnits, useCard } from '../../state/card';
import { act } from '../../state/commands';
import { attempt, notify } from '../../state/notices';
import { usePolled } from '../../state/polled';
import { useText } from '../../state/text';
import { Button } from '../../widgets/Button';
import { Checkbox, Segmented } from '../../widgets/Choice';
import { Lamp } from '../../widgets/Lamp';
import { Readout } from '../../widgets/Readout';
import { Section } from '../../widgets/Section';
import { useAxisProperties, type Values } from './axis-properties';
import { AxisDialog, type AxisDialogProps } from './AxisDialog';
import { readCompareData } from './compare-data';
import styles from './dialogs.module.css';

const KINDS = ['single', 'table', 'linear'] as const;
const CONDITION = ['CFG_AxCmpSrc', 'CFG_AxCmpMethod'] as const;
const PERIOD_MS = 100;

function Position({ axis, label, value, stale }: { axis: number; label: MessageKey; value?: number; stale: boolean }) {
  const t = useText();
  const units = useAxisUnits(axis);
  return (
    <div className="row">
      <span className="muted grow">{t(label)}</span>
      <Readout
        label={t(label)}
        value={value === undefined ? '–' : showPosition(value, units)}
        unit={t(`unit.${units.name}`)}
        stale={stale}
      />
    </div>
  );
}

function CompareFields({ axis }: { axis: number }) {
  const t = useText();
  const [{ compare: texts, compareKind: kind }, edit] = useDraft(axis);
  const length = (field: 'position' | 'start' | 'end' | 'interval', label: MessageKey) => (
    <LengthField
      key={field}
      axis={axis}
      label={t(label)}
      signed={field !== 'interval'}
      text={texts[field]}
      onText={(text) => edit({ compare: { ...texts, [field]: text } })}
    />
  );
  return (
    <>
      <Segmented
        label={t('compare.kind')}
        value={kind}
        choices={KINDS.map((value) => ({ value, label: t(`compare.kind.${value}`) }))}
        onChange={(compareKind) => edit({ compareKind })}
      />
      {kind === 'single' && length('position', 'move.position')}
      {kind === 'linear' && [
        length('start', 'compare.start'),
        length('end', 'compare.end'),
        length('interval', 'compare.interval'),
      ]}
      {kind === 'table' && (
        <textarea
          className={styles.table}
          aria-label={t('compare.positions')}
          placeholder={t('compare.positions')}
          value={texts.table}
          onChange={({ target }) => edit({ compare: { ...texts, table: target.value } })}
        />
      )}
    </>
  );
}

function Compare({ axis }: { axis: number }) {
  const t = useText();
  const device = useCard().number;
  const units = useAxisUnits(axis);
  const triggers = usePolled('axis.readTriggers', { device, axis }, PERIOD_MS);
  const { values, stale, send, write } = useAxisProperties(axis, [
    'CFG_AxGenDoEnable',
    'CFG_AxCmpEnable',
    ...CONDITION,
  ]);

  const [draft] = useDraft(axis);
  // An arrow key changes a choice as it passes, and a comparator with data would fire on it. So these wait for Apply.
  const [chosen, setChosen] = useState<Values<(typeof CONDITION)[number]>>({});
  const shown = { ...values, ...chosen };
  const isPending = CONDITION.some((name) => shown[name] !== values[name]);

  async function sendData(): Promise<void> {
    if (isPending) throw new Problem('compare.applyFirst');
    const { data, rounded } = readCompareData(draft.compareKind, draft.compare, units);
    await sendMeasures('axis.setCompare', { device, axis, data }, units);
    notify('done', rounded ? message('compare.doneRounded', { count: rounded }) : message('compare.done'));
  }

  return (
    <Section title={t('compare.title')}>
      <div className="fields">
        <Checkbox
          label={t('compare.general')}
          disabled={stale}
          checked={values.CFG_AxGenDoEnable === 1}
          onChange={(on) => write('CFG_AxGenDoEnable', Number(on))}
        />
        <Checkbox
          label={t('compare.enable')}
          disabled={stale}
          checked={values.CFG_AxCmpEnable === 1}
          onChange={(on) => write('CFG_AxCmpEnable', Number(on))}
        />
        <Segmented
          label={t('compare.source')}
          disabled={stale}
          value={shown.CFG_AxCmpSrc ?? NaN}
          choices={(['command', 'feedback'] as const).map((name) => ({
            value: OPTIONS.positionSource.values[name],
            label: t(`single.${name}`),
          }))}
          onChange={(value) => setChosen({ ...chosen, CFG_AxCmpSrc: value })}
        />
        <Segmented
          label={t('compare.method')}
          disabled={stale}
          value={shown.CFG_AxCmpMethod ?? NaN}
          choices={(['atOrAbove', 'atOrBelow'] as const).map((name) => ({
            value: OPTIONS.compareMethod.values[name],
            label: t(`compare.${name}`),
          }))}
          onChange={(value) => setChosen({ ...chosen, CFG_AxCmpMethod: value })}
        />
        {isPending && (
          <div className={`row ${styles.wide}`}>
            <span className="hint grow" role="status">
              {t('compare.notApplied')}
            </span>
            <Button look="primary" onClick={() => void attempt(() => send(chosen).then(() => setChosen({})))}>
              {t('setup.apply')}
            </Button>
            <Button onClick={() => setChosen({})}>{t('setup.discard')}</Button>
          </div>
        )}
        <CompareFields axis={axis} />
      </div>
      <Button onClick={() => void attempt(sendData)}>{t('compare.set')}</Button>
      <Position axis={axis} label="compare.current" value={triggers.value?.compare} stale={triggers.stale} />
    </Section>
  );
}

function Latch({ axis }: { axis: number }) {
  const t = useText();
  const target = { device: useCard().number, axis };
  const { value, stale } = usePolled('axis.readTriggers', target, PERIOD_MS);
  const enable = useAxisProperties(axis, ['CFG_AxLatchEnable']);
  return (
    <Section title={t('latch.title')}>
      <Checkbox
        label={t('latch.enable')}
        disabled={enable.stale}
        checked={enable.values.CFG_AxLatchEnable === 1}
        onChange={(on) => enable.write('CFG_AxLatchEnable', Number(on))}
      />
      <Lamp label={t('latch.flag')} state={stale ? 'stale' : value?.latched ? 'on' : 'off'} />
      <Position axis={axis} label="latch.command" value={value?.latched?.command} stale={stale} />
      <Position axis={axis} label="latch.feedback" value={value?.latched?.feedback} stale={stale} />
      <div className="row">
        <Button className="grow" onClick={() => act('axis.triggerLatch', target)}>
          {t('latch.trigger')}
        </Button>
        <Button className="grow" onClick={() => act('axis.resetLatch', target)}>
          {t('latch.reset')}
        </Button>
      </div>
    </Section>
  );
}

export function TriggersDialog(props: AxisDialogProps) {
  const { axisFunctions } = useCard().features;
  return (
    <AxisDialog name="triggers.title" width={740} {...props}>
      <div className={styles.halves}>
        {(axisFunctions & AxisFunction.Compare) !== 0 && <Compare axis={props.axis} />}
        {(axisFunctions & AxisFunction.Latch) !== 0 && <Latch axis={props.axis} />}
      </div>
    </AxisDialog>
  );
}
