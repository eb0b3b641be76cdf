import { ArrowLeft, ArrowRight, Crosshair, Square } from 'lucide-react';
import { MAX_PULSES } from '#app/card/constants';
import { useCard } from '../state/card';
import { act } from '../state/commands';
import { changeSettings, useSettings } from '../state/settings';
import { useText } from '../state/text';
import { Button, StopButton } from '../widgets/Button';
import { Segmented } from '../widgets/Choice';
import { LiveNumberField } from '../widgets/NumberField';
import { useDraft, type MoveMode } from './drafts';
import { HomeModeSelect } from './HomeModeSelect';
import { JogButton } from './JogButton';
import { LengthField } from './LengthField';
import styles from './motion.module.css';
import { useMoves, type Direction } from './moves';

const MODES: readonly MoveMode[] = ['ptp', 'continue', 'home', 'jog'];

function ModeFields({ axis }: { axis: number }) {
  const t = useText();
  const [draft, edit] = useDraft(axis);
  const travel = useSettings(({ jogTravel }) => jogTravel);
  const length = (field: 'distance' | 'position' | 'step') => (
    <LengthField
      key={field}
      axis={axis}
      label={t(`move.${field}`)}
      signed={field === 'position'}
      text={draft[field]}
      onText={(text) => edit({ [field]: text })}
    />
  );
  if (draft.mode === 'continue') return <p className={styles.help}>{t('move.continueHelp')}</p>;
  if (draft.mode === 'home') {
    return (
      <>
        <HomeModeSelect mode={draft.homeMode} onChange={(homeMode) => edit({ homeMode })} />
        <p className={styles.help}>{t('move.homeHelp')}</p>
      </>
    );
  }
  if (draft.mode === 'ptp') {
    const choices = [
      { value: false, label: t('move.relative') },
      { value: true, label: t('move.absolute') },
    ];
    return (
      <>
        <Segmented
          label={t('move.reference')}
          value={draft.absolute}
          choices={choices}
          onChange={(absolute) => edit({ absolute })}
        />
        {length(draft.absolute ? 'position' : 'distance')}
      </>
    );
  }
  const choices = [
    { value: false, label: t('move.holdJog') },
    { value: true, label: t('move.stepJog') },
  ];
  return (
    <>
      <Segmented
        label={t('move.jogKind')}
        value={draft.stepJog}
        choices={choices}
        onChange={(stepJog) => edit({ stepJog })}
      />
      {draft.stepJog ? (
        length('step')
      ) : (
        <LiveNumberField
          label={t('move.jogTravel')}
          unit={t('unit.pulse')}
          range={{ min: 1, max: MAX_PULSES, integer: true }}
          value={travel}
          onCommit={(jogTravel) => changeSettings({ jogTravel })}
        />
      )}
    </>
  );
}

/** The mode, its fields, and the buttons that move and stop one axis. */
export function MoveControls({ axis, modes = MODES }: { axis: number; modes?: readonly MoveMode[] }) {
  const t = useText();
  const device = useCard().number;
  const [draft, edit] = useDraft(axis);
  const moves = useMoves(axis);
  const { mode } = draft;

  function arrow(direction: Direction) {
    if (!modes.includes(mode)) return <span />;
    const label = `${t(`move.verb.${mode}`)} ${direction > 0 ? '+' : '−'}`;
    const icon = direction > 0 ? ArrowRight : ArrowLeft;
    const go = () => moves.go(direction);
    if (mode === 'jog') {
      // A new key for each axis and kind of jog: the old button lets go as it leaves.
      return (
        <JogButton
          key={`${axis}/${draft.stepJog}/${direction}`}
          label={label}
          icon={icon}
          direction={direction}
          onPress={go}
        />
      );
    }
    return (
      <Button look="motion" icon={icon} onClick={go}>
        {label}
      </Button>
    );
  }

  const toPosition = mode === 'ptp' && draft.absolute;
  return (
    <div className="stack">
      <Segmented
        hideLabel
        label={t('move.mode')}
        value={mode}
        choices={modes.map((value) => ({ value, label: t(`move.mode.${value}`) }))}
        onChange={(chosen) => edit({ mode: chosen })}
      />
      <div className={`fields ${styles.modeFields}`}>{modes.includes(mode) && <ModeFields axis={axis} />}</div>
      <div className={styles.buttons}>
        {toPosition ? <span /> : arrow(-1)}
        <StopButton icon={Square} onStop={() => act('axis.stop', { device, axis })}>
          {t('move.stop')}
        </StopButton>
        {toPosition ? (
          <Button look="motion" icon={Crosshair} onClick={moves.moveTo}>
            {t('move.moveTo')}
          </Button>
        ) : (
          arrow(1)
        )}
      </div>
    </div>
  );
}
