import { useMemo } from 'react';
import { traceCam } from '#app/cam/checks';
import { slavePlace } from '#app/cam/coupling';
import { demandWarning, scaleRatios, type Ratios } from '#app/cam/demand';
import type { CouplingLaw, Link } from '#app/contract/sync';
import type { CamTable } from '#app/formats/cam/cam-table';
import { XyPlot } from '../../charts/XyPlot';
import { MoveControls } from '../../motion/MoveControls';
import { SpeedFields } from '../../motion/SpeedFields';
import { useAxisSettings, useCard } from '../../state/card';
import { usePolled } from '../../state/polled';
import { useText } from '../../state/text';
import { unlessFaulty } from '../../state/unless-faulty';
import { Banner } from '../../widgets/Banner';
import { Section } from '../../widgets/Section';
import { CouplingSection } from './CouplingSection';
import { usePaces } from './pace';
import { lawOf, useSetup } from './setup';
import styles from './sync.module.css';

const STATE_PERIOD_MS = 250;
const PREVIEW_STEPS = 600;

function ratiosOf(law: CouplingLaw, trace: Ratios): Ratios {
  if (law.kind === 'cam') return scaleRatios(trace, law.masterScaling, law.slaveScaling);
  return [{ slope: law.kind === 'gear' ? law.numerator / law.denominator : 1, curvature: 0 }];
}

/** One period of a cam in force, from where it was engaged, in the driver's units. */
function previewOf({ law, start }: Link, table: CamTable, masterPpu: number, slavePpu: number) {
  if (law.kind !== 'cam') return undefined;
  const { master, slave } = start.command;
  const origin = start[law.source].master;
  const place = slavePlace(law, { master: origin, slave }, table);
  const step = (table.moduleRange * law.masterScaling) / PREVIEW_STEPS;
  const travels = Array.from({ length: PREVIEW_STEPS + 1 }, (_, index) => index * step);
  return [
    travels.map((travel) => (master + travel) / masterPpu),
    travels.map((travel) => place(origin + travel) / slavePpu),
  ];
}

function Plot({ master, slave, link, table }: { master: number; slave: number; link?: Link; table?: CamTable }) {
  const t = useText();
  const axes = useMemo(() => [master, slave], [master, slave]);
  const [masterPpu, slavePpu] = [useAxisSettings(master).ppu, useAxisSettings(slave).ppu];
  const preview = useMemo(
    () => (link?.master === master && table ? previewOf(link, table, masterPpu, slavePpu) : undefined),
    [link, master, table, masterPpu, slavePpu],
  );
  return <XyPlot kind="coupling" className="grow" title={t('sync.plot')} axes={axes} preview={preview} />;
}

export function RunView() {
  const t = useText();
  const [setup] = useSetup();
  const { master, slave } = setup;
  const { value: state, stale, refresh } = usePolled('sync.state', { device: useCard().number }, STATE_PERIOD_MS);
  const link = state?.links.find((each) => each.slave === slave);
  const law = link?.law ?? unlessFaulty(() => lawOf(setup));
  const table = law?.kind === 'cam' ? state?.tables[law.tableId]?.table : undefined;

  const trace = useMemo(() => (table ? traceCam(table.points) : []), [table]);
  const { pace, limits } = usePaces(link?.master ?? master, slave);
  const warning = law && demandWarning(ratiosOf(law, trace), pace, limits);

  return (
    <div className={styles.run}>
      <CouplingSection state={state} link={link} stale={stale} onChanged={refresh} />
      <Section title={t('sync.masterOperation')} className="scroll">
        <SpeedFields axis={master} />
        <hr className={styles.rule} />
        <MoveControls axis={master} />
      </Section>
      <div className="stack">
        <Plot master={master} slave={slave} link={link} table={table} />
        {warning && <Banner tone="warning">{t(warning)}</Banner>}
      </div>
    </div>
  );
}
