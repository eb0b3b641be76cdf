import { Link2, Unlink2 } from 'lucide-react';
import { AxisState } from '#app/card/constants';
import type { Args } from '#app/contract/commands';
import type { Link, SyncState } from '#app/contract/sync';
import { message, Problem } from '#app/message';
import type { AxisUnits } from '#app/units';
import { useAxisStatus, useAxisUnits, useCard } from '../../state/card';
import { send } from '../../state/commands';
import { attempt } from '../../state/notices';
import { useText } from '../../state/text';
import { ask } from '../../widgets/ask';
import { Badge } from '../../widgets/Badge';
import { Button, StopButton } from '../../widgets/Button';
import { Segmented } from '../../widgets/Choice';
import { Section } from '../../widgets/Section';
import { CamTableFields } from './CamTableFields';
import { GantryDifference } from './GantryDifference';
import { LawFields } from './LawFields';
import { lawOf, showing, supports, useSetup } from './setup';
import styles from './sync.module.css';

const KINDS = ['cam', 'gear', 'gantry'] as const;

/** The worker says how far the slave would move, and says so again if that changes while the user decides. */
async function engage(args: Args<'sync.engage'>, units: AxisUnits): Promise<void> {
  try {
    await send('sync.engage', args);
  } catch (error) {
    if (!(error instanceof Problem) || error.detail.key !== 'sync.wouldMove') throw error;
    const confirmed = Number(error.detail.params?.distance);
    const length = (confirmed / units.pulsesPerShown).toFixed(units.decimals);
    const inUnits = message('sync.inUnits', { said: error.detail, length, unit: message(`unit.${units.name}`) });
    const text = units.name === 'pulse' ? error.detail : inUnits;
    const question = { title: message('sync.wouldMoveTitle'), text, confirm: message('sync.moveAndCouple') };
    if (await ask(question)) await engage({ ...args, confirmed }, units);
  }
}

interface CouplingSectionProps {
  state?: SyncState;
  /** The chosen slave's coupling. While there is one, the fields show it. */
  link?: Link;
  stale: boolean;
  onChanged: () => void;
}

export function CouplingSection({ state, link, stale, onChanged }: CouplingSectionProps) {
  const t = useText();
  const card = useCard();
  const device = card.number;
  const [typed, change] = useSetup();
  const { master, slave } = typed;
  const setup = link ? showing(typed, link.law) : typed;
  const units = useAxisUnits(slave);
  const synchronous = useAxisStatus(slave, (status) => status.state === AxisState.SyncMotion);
  const run = (work: () => unknown) => void attempt(work).then(onChanged);

  const unlinked = synchronous ? 'sync.ledElsewhere' : 'sync.uncoupled';
  const badge = (
    <Badge tone={stale ? 'warning' : synchronous ? 'active' : 'rest'} label={t('sync.coupling')}>
      {stale ? t('lamp.stale') : link ? t('sync.follows', { master: link.master }) : t(unlinked)}
    </Badge>
  );
  return (
    <Section title={t('sync.slaveOperation')} actions={badge} className={`scroll ${styles.coupling}`}>
      <Segmented
        hideLabel
        label={t('sync.mode')}
        disabled={link !== undefined}
        value={setup.kind}
        choices={KINDS.map((value) => ({ value, label: t(`sync.mode.${value}`), disabled: !supports(card, value) }))}
        onChange={(kind) => change({ kind })}
      />
      <div className="fields">
        {setup.kind === 'cam' && (
          <CamTableFields setup={setup} state={state} locked={link !== undefined} onChanged={onChanged} />
        )}
        <LawFields setup={setup} disabled={link !== undefined} onChange={change} />
      </div>
      {setup.kind === 'gantry' && (
        <GantryDifference master={link?.master ?? master} slave={slave} opposite={setup.opposite} start={link?.start} />
      )}
      {setup.kind !== 'cam' && <p className="hint">{t(`sync.help.${setup.kind}`)}</p>}
      {KINDS.filter((kind) => !supports(card, kind)).map((kind) => (
        <p key={kind} className="hint">
          {t('sync.unsupported', { card: card.name, mode: message(`sync.mode.${kind}`) })}
        </p>
      ))}
      <div className={styles.engage}>
        <Button
          look="motion"
          icon={Link2}
          disabled={link !== undefined}
          onClick={() => run(() => engage({ device, master, slave, law: lawOf(setup) }, units))}
        >
          {t(`sync.engage.${setup.kind}`)}
        </Button>
        <StopButton icon={Unlink2} onStop={() => run(() => send('sync.release', { device, slave }))}>
          {t('sync.release')}
        </StopButton>
      </div>
    </Section>
  );
}
