import { AxisFunction, MotionIo } from '#app/card/constants';
import { useAxisSettings, useAxisStatus, useCard, useStale } from '../../state/card';
import { useText } from '../../state/text';
import { Lamp, type LampState } from '../../widgets/Lamp';
import styles from './single-axis.module.css';

type Signal = keyof typeof MotionIo;

const SIGNALS = Object.keys(MotionIo) as Signal[];
const LABELS: Partial<Record<Signal, string>> = { LMTP: 'LMT+', LMTN: 'LMT−', SLMTP: 'SLMT+', SLMTN: 'SLMT−' };
const ALARMS = MotionIo.ALM | MotionIo.EMG | MotionIo.LMTP | MotionIo.LMTN | MotionIo.SLMTP | MotionIo.SLMTN;

/** The function that a signal belongs to. No feature bit tells of PCS and CLR, which these cards lack. */
const NEEDS: Partial<Record<Signal, number>> = {
  ALM: AxisFunction.Alarm,
  LMTP: AxisFunction.HardLimit,
  LMTN: AxisFunction.HardLimit,
  ORG: AxisFunction.Origin,
  PCS: 0,
  ERC: AxisFunction.Erc,
  EZ: AxisFunction.Index,
  CLR: 0,
  LTC: AxisFunction.Latch,
  SD: AxisFunction.SlowDown,
  INP: AxisFunction.InPosition,
  SLMTP: AxisFunction.SoftLimit,
  SLMTN: AxisFunction.SoftLimit,
  CMP: AxisFunction.Compare,
  CAMDO: AxisFunction.CamDo,
};

export function IoLamps({ axis }: { axis: number }) {
  const t = useText();
  const { axisFunctions } = useCard().features;
  const io = useAxisStatus(axis, (status) => status.io);
  const { disabledIo } = useAxisSettings(axis);
  const stale = useStale();

  function stateOf(signal: Signal): LampState {
    const needs = NEEDS[signal];
    if (needs !== undefined && !(axisFunctions & needs)) return 'unsupported';
    if (stale) return 'stale';
    const on = (io & MotionIo[signal]) !== 0;
    // A pressed limit or a live alarm is worth seeing even while the card ignores it.
    if (disabledIo & MotionIo[signal]) return on && ALARMS & MotionIo[signal] ? 'ignored' : 'disabled';
    return on ? 'on' : 'off';
  }

  return (
    <div className={styles.lamps}>
      {SIGNALS.map((signal) => (
        <Lamp
          key={signal}
          label={LABELS[signal] ?? signal}
          state={stateOf(signal)}
          hint={t(`signal.${signal}`)}
          alarm={(ALARMS & MotionIo[signal]) !== 0}
        />
      ))}
    </div>
  );
}
