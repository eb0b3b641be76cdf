import { Circle, Eraser, Pause } from 'lucide-react';
import { useState } from 'react';
import { MAX_CHANNELS } from '#app/scope/signals';
import { MoveControls } from '../../motion/MoveControls';
import { useCard, useSelectedAxis } from '../../state/card';
import { selectAxis } from '../../state/devices';
import { attempt } from '../../state/notices';
import { useText } from '../../state/text';
import { AxisSelect } from '../../widgets/AxisSelect';
import { Badge } from '../../widgets/Badge';
import { Banner } from '../../widgets/Banner';
import { Button } from '../../widgets/Button';
import { NumberField } from '../../widgets/NumberField';
import { Section } from '../../widgets/Section';
import { Tabs } from '../../widgets/Tabs';
import { ChannelSetup } from './ChannelSetup';
import styles from './scope.module.css';
import { clearRecording, panelView, record, stopRecording, useSession } from './session';
import { RANGES, useSetup } from './setup';
import { TriggerSetup } from './TriggerSetup';
import { useView, ViewContext } from './view';
import { Viewer } from './Viewer';

function RecorderSetup() {
  const t = useText();
  const card = useCard();
  const [setup, edit] = useSetup();
  const { phase, trouble } = useSession();
  const [tab, setTab] = useState<'channels' | 'trigger'>('channels');
  const isStopped = phase === 'stopped';
  const isRunning = !isStopped && phase !== 'starting';
  const tabs = [
    { id: 'channels', label: t('scope.channels', { count: setup.signals.length, most: MAX_CHANNELS }) },
    { id: 'trigger', label: t('scope.triggerIs', { kind: t(`scope.trigger.${setup.trigger}`) }) },
  ] as const;
  const state = (
    <Badge tone={isStopped ? 'rest' : phase === 'waiting' || trouble ? 'warning' : 'active'} label={t('scope.phase')}>
      {t(`scope.phase.${phase}`)}
    </Badge>
  );
  return (
    <Section title={t('scope.recorder')} actions={state} className={styles.recorder}>
      <Tabs className="grow" label={t('scope.setup')} tabs={tabs} current={tab} onChange={setTab}>
        <fieldset className={styles.locked} disabled={!isStopped}>
          {tab === 'channels' ? <ChannelSetup /> : <TriggerSetup />}
        </fieldset>
      </Tabs>
      <div className={styles.timing}>
        {(['period', 'samples'] as const).map((field) => (
          <NumberField
            key={field}
            label={t(`scope.field.${field}`)}
            unit={field === 'period' ? 'ms' : undefined}
            range={RANGES[field]}
            disabled={!isStopped}
            text={setup[field]}
            onText={(text) => edit({ [field]: text })}
          />
        ))}
      </div>
      <Button
        look="primary"
        icon={isRunning ? Pause : Circle}
        onClick={isRunning ? stopRecording : () => void attempt(() => record(card, setup))}
      >
        {t(isRunning ? 'scope.stop' : 'scope.record')}
      </Button>
    </Section>
  );
}

function Move() {
  const t = useText();
  const axis = useSelectedAxis();
  const choice = <AxisSelect hideLabel label={t('scope.movedAxis')} axis={axis} onChange={selectAxis} />;
  return (
    <Section title={t('scope.move')} actions={choice} className={styles.move}>
      <MoveControls axis={axis} />
    </Section>
  );
}

function Display() {
  const t = useText();
  const trouble = useSession((session) => session.trouble);
  const canClear = useView(({ recording, live }) => recording !== undefined && !live);
  const clear = canClear && (
    <Button icon={Eraser} onClick={() => void clearRecording()}>
      {t('scope.clear')}
    </Button>
  );
  return (
    <section className={`section ${styles.display}`} aria-label={t('scope.capture')}>
      {trouble && <Banner tone="warning">{t(trouble)}</Banner>}
      <Viewer actions={clear} empty={t('scope.emptyPanel')} />
    </section>
  );
}

export default function ScopePanel() {
  const { number } = useCard();
  return (
    <div className={styles.panel}>
      <RecorderSetup key={number} />
      <Move />
      <ViewContext value={panelView}>
        <Display />
      </ViewContext>
    </div>
  );
}
