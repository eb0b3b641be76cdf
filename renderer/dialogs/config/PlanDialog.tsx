import { useState } from 'react';
import type { Config } from '#app/config/config';
import type { AxisMap, ConfigPlan } from '#app/config/plan';
import type { AppliedConfig } from '#app/contract/config';
import { message, type Message } from '#app/message';
import { DifferenceTable } from '../../properties/DifferenceTable';
import { useCard } from '../../state/card';
import { notify } from '../../state/notices';
import { usePolled } from '../../state/polled';
import { useSubmission } from '../../state/submission';
import { useText } from '../../state/text';
import { Banner } from '../../widgets/Banner';
import { Button } from '../../widgets/Button';
import { Select } from '../../widgets/Choice';
import { Dialog } from '../../widgets/Dialog';
import { Messages } from '../../widgets/Messages';
import styles from './config.module.css';

/** The plan is made again and again, so that an axis which starts or stops is noticed. */
const REPLAN_MS = 1000;
const LEAVE_ALONE = -1;

interface PlanDialogProps {
  title: string;
  /** Where the config comes from: a file's name, or a backup's date. */
  source: string;
  config: Config;
  warnings: readonly Message[];
  confirm: string;
  apply: (target: { device: number; axisMap: AxisMap }) => Promise<AppliedConfig>;
  onClose: () => void;
}

function AxisMapping({ config, map, onChange }: { config: Config; map: AxisMap; onChange: (map: AxisMap) => void }) {
  const t = useText();
  const sources = config.axes.flatMap((section, axis) =>
    Object.keys(section).length > 0 ? [{ value: axis, label: t('configDialog.sourceAxis', { axis }) }] : [],
  );
  return (
    <div className={styles.mapping}>
      {map.map((source, axis) => (
        <Select
          key={axis}
          label={t('configDialog.axisTakes', { axis })}
          value={source ?? LEAVE_ALONE}
          choices={[...sources, { value: LEAVE_ALONE, label: t('configDialog.leaveAlone') }]}
          onChange={(chosen) => onChange(map.with(axis, chosen === LEAVE_ALONE ? null : chosen))}
        />
      ))}
    </div>
  );
}

function unmappedAxes({ extraAxes, missingAxes }: ConfigPlan): Message[] {
  return [
    ...(extraAxes.length > 0 ? [message('config.extraAxes', { axes: extraAxes.join(', ') })] : []),
    ...(missingAxes.length > 0 ? [message('config.missingAxes', { axes: missingAxes.join(', ') })] : []),
  ];
}

function SkippedKeys({ skipped }: Pick<ConfigPlan, 'skipped'>) {
  const t = useText();
  const keysOf = (entries: typeof skipped) => [...new Set(entries.map(({ key }) => key))];
  const notes = [...new Set(skipped.map(({ reason }) => reason))].map((reason) =>
    message('config.skipped', {
      reason: message(`config.skip.${reason}`),
      keys: keysOf(skipped.filter((entry) => entry.reason === reason)).join(', '),
    }),
  );
  if (skipped.length === 0) return null;
  return (
    <details className={styles.skipped}>
      <summary>{t('configDialog.skipped', { count: keysOf(skipped).length })}</summary>
      <Messages tone="info" messages={notes} />
    </details>
  );
}

/** Shows what a config would change on the selected card, and writes it only when asked. */
export function PlanDialog({ title, source, config, warnings, confirm, apply, onClose }: PlanDialogProps) {
  const t = useText();
  const { number: device, name: card } = useCard();
  const [chosenMap, setChosenMap] = useState<AxisMap>();
  const { busy: writing, refusal, submit } = useSubmission();
  const { value: plan, fault, refresh } = usePolled('config.plan', { device, config, axisMap: chosenMap }, REPLAN_MS);
  const axisMap = chosenMap ?? plan?.axisMap;
  const faults = [refusal, fault, ...(plan?.faults ?? [])].filter((entry) => entry !== undefined);
  const canWrite = plan && !fault && !writing && plan.faults.length === 0 && plan.changes.length > 0;

  async function write(shown: ConfigPlan): Promise<void> {
    const written = await submit(async () => {
      const done = await apply({ device, axisMap: shown.axisMap });
      notify('done', message('configDialog.loaded', { source, card, count: done.plan.changes.length }));
      onClose();
    });
    if (!written) refresh();
  }

  const actions = (
    <>
      <p className="hint grow">{t('configDialog.backedUpFirst')}</p>
      <Button disabled={writing} onClick={onClose}>
        {t(plan?.changes.length === 0 ? 'dialog.close' : 'dialog.cancel')}
      </Button>
      <Button look="primary" disabled={!canWrite} onClick={() => plan && void write(plan)}>
        {confirm}
      </Button>
    </>
  );
  return (
    <Dialog title={title} width={940} onClose={writing ? undefined : onClose} actions={actions}>
      <p className={styles.route}>{t('configDialog.route', { source, card })}</p>
      {axisMap && <AxisMapping config={config} map={axisMap} onChange={setChosenMap} />}
      <Messages tone="error" messages={faults} />
      <Messages tone="warning" messages={[...warnings, ...(plan ? unmappedAxes(plan) : [])]} />
      {!plan && !fault && <p className="muted">{t('configDialog.reading')}</p>}
      {plan?.changes.length === 0 && !fault && <Banner tone="done">{t('configDialog.alreadyHeld')}</Banner>}
      {plan && plan.changes.length > 0 && (
        <DifferenceTable differences={plan.changes} from={t('configDialog.onCard')} to={t('configDialog.newValue')} />
      )}
      {plan && <SkippedKeys skipped={plan.skipped} />}
    </Dialog>
  );
}
