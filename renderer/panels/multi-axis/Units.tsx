import { message, type Message } from '#app/message';
import { significant } from '#app/numbers';
import type { GroupAxis } from '#app/path/group';
import { axisKey, axisUnits, type AxisUnits } from '#app/units';
import { useCard } from '../../state/card';
import { useSettings } from '../../state/settings';
import { useText } from '../../state/text';
import { Banner } from '../../widgets/Banner';
import { useGroup } from './GroupProvider';
import styles from './multi-axis.module.css';
import { placeLetter } from './preview/projection';

/** Groups and path files work in the driver's units, whatever an axis's positions are shown in. */
export const driverUnit = (ppu: number): Message => message(ppu === 1 ? 'unit.pulse' : 'unit.ppu');

const isScaled = ({ name }: AxisUnits): boolean => name !== 'pulse' && name !== 'ppu';

/** Not so where the PPU was chosen to make the driver's unit a millimetre. */
export const differsFromDriver = ({ factor }: AxisUnits): boolean => Math.abs(factor - 1) > 1e-9;

/** How the rest of the window shows each of these axes. */
export function useShownUnits(axes: readonly GroupAxis[]): AxisUnits[] {
  const { number } = useCard();
  const scales = useSettings((settings) => settings.axisScales);
  return axes.map(({ name, ppu }) => axisUnits(ppu, scales[axisKey(number, Number(name))]));
}

/** Says what a typed 1 is, unless that is one pulse everywhere and is shown so too. */
export function UnitsNote() {
  const t = useText();
  const { setup } = useGroup();
  const shown = useShownUnits(setup.axes);
  if (setup.ppu === 1 && shown.every(({ name }) => name === 'pulse')) return null;

  const inPulses = (ppu: number) => (ppu === 1 ? t('group.units.pulse') : t('group.units.ppu', { ppu }));
  const letters = new Map<string, string[]>();
  for (const [place, units] of shown.entries()) {
    const scaled = isScaled(units) ? ` = ${significant(units.factor, 6)} ${t(`unit.${units.name}`)}` : '';
    const worth = inPulses(units.ppu) + scaled;
    letters.set(worth, [...(letters.get(worth) ?? []), placeLetter(place)]);
  }
  const parts = [...letters].map(([worth, axes]) => t('group.units.of', { what: axes.join(', '), worth }));
  const rate = setup.ppu === 1 ? message('group.units.pulseRate') : message('group.units.ppuRate', { ppu: setup.ppu });
  parts.push(t('group.units.of', { what: message('group.units.speeds'), worth: rate }));
  const others = new Set(shown.filter(differsFromDriver).map(({ name }) => t(`unit.${name}`)));
  return (
    <div className={styles.units}>
      <Banner tone={others.size > 0 ? 'warning' : 'info'}>
        {others.size > 0 && <b>{t('group.units.notIn', { units: [...others].join(' / ') })} </b>}
        {parts.join(' · ')}
      </Banner>
    </div>
  );
}
