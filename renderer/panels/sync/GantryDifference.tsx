import type { Places } from '#app/cam/coupling';
import type { Link } from '#app/contract/sync';
import { useAxisSettings, useAxisStatus, useStale } from '../../state/card';
import { useText } from '../../state/text';
import { Readout } from '../../widgets/Readout';

interface GantryDifferenceProps extends Pick<Link, 'master' | 'slave'> {
  opposite: boolean;
  start?: Link['start'];
}

function usePulses(axis: number, what: 'command' | 'feedback'): number {
  const { ppu } = useAxisSettings(axis);
  return useAxisStatus(axis, (status) => Math.round(status[what] * ppu));
}

function Row({ what, master, slave, opposite, start }: GantryDifferenceProps & { what: 'command' | 'feedback' }) {
  const t = useText();
  const stale = useStale();
  const gap = (places: Places) => places.slave - (opposite ? -places.master : places.master);
  const now = gap({ master: usePulses(master, what), slave: usePulses(slave, what) });
  const name = t(`single.${what}`);
  const cell = (column: 'sync.difference' | 'sync.drift', pulses: number | undefined) => (
    <td className="number">
      <Readout
        label={t('sync.ofAxis', { name, what: t(column) })}
        value={String(pulses ?? '–')}
        unit={t('unit.pulse')}
        stale={stale}
      />
    </td>
  );
  return (
    <tr>
      <th scope="row">{name}</th>
      {cell('sync.difference', now)}
      {cell('sync.drift', start && now - gap(start[what]))}
    </tr>
  );
}

/** In pulses, since the two axes may be shown in different units. */
export function GantryDifference(props: GantryDifferenceProps) {
  const t = useText();
  return (
    <table className="table">
      <thead>
        <tr>
          <th>{t(props.opposite ? 'sync.slavePlusMaster' : 'sync.slaveLessMaster')}</th>
          <th className="number">{t('sync.difference')}</th>
          <th className="number">{t('sync.drift')}</th>
        </tr>
      </thead>
      <tbody>
        <Row what="command" {...props} />
        <Row what="feedback" {...props} />
      </tbody>
    </table>
  );
}
