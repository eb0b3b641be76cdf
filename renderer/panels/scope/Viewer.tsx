import { Layers, Save } from 'lucide-react';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import type { Recording } from '#app/scope/recording';
import { SaveImageButton } from '../../charts/SaveImageButton';
import type { ChartHandle } from '../../charts/TimeChart';
import { modelName } from '../../state/card-name';
import { attempt } from '../../state/notices';
import { useText } from '../../state/text';
import { Button } from '../../widgets/Button';
import { Segmented } from '../../widgets/Choice';
import { MenuButton } from '../../widgets/MenuButton';
import { curvesOf, showValue, type Curve } from './curves';
import { openCapture, saveCapture, saveCsv, startTime } from './files';
import styles from './scope.module.css';
import { SettingsPage } from './SettingsPage';
import { SpectrumPage } from './SpectrumPage';
import { TracesPage } from './TracesPage';
import { useGrowth, useView, useViewStore } from './view';

const PAGES = ['traces', 'spectrum', 'settings'] as const;

/** Where the samples came from, and how evenly. */
function Summary({ recording, file, isBefore }: { recording: Recording; file?: string; isBefore?: boolean }) {
  const t = useText();
  useGrowth();
  const { length, first, end, gapCount, info } = recording;
  const meanMs = (recording.msAt(end - 1) - recording.msAt(first)) / (length - 1);
  const { name, simulated } = info.card;
  const card = simulated ? t('card.simulatedName', { card: modelName({ name }) }) : name;
  const parts = [file, card, startTime(recording), t('scope.polled', { samples: length, mean: showValue(meanMs, 3) })];
  const text = parts.filter(Boolean).join(' · ');
  return (
    <p className="hint">
      {isBefore ? t('scope.beforeIs', { text }) : text} ·{' '}
      <span className={gapCount > 0 ? styles.gaps : undefined}>{t('scope.gaps', { count: gapCount })}</span>
    </p>
  );
}

function OverlayMenu() {
  const t = useText();
  const store = useViewStore();
  const canKeep = useView(({ recording, live, before }) => recording && !live && recording !== before?.recording);
  const hasOverlay = useView(({ before }) => before !== undefined);

  async function overlayFile(): Promise<void> {
    const before = await openCapture();
    if (before) store.setState({ before, shiftMs: 0 });
  }

  function keep(): void {
    const { recording, file } = store.getState();
    store.setState({ before: recording && { recording, file }, shiftMs: 0 });
  }

  const items = [
    { label: t('scope.keepAsBefore'), onSelect: keep, disabled: !canKeep },
    { label: t('scope.overlayFile'), onSelect: () => void attempt(overlayFile) },
    { label: t('scope.removeOverlay'), onSelect: () => store.setState({ before: undefined }), disabled: !hasOverlay },
  ];
  return (
    <MenuButton items={items}>
      <Button icon={Layers}>{t('scope.overlay')}</Button>
    </MenuButton>
  );
}

function SaveMenu({ recording, curves }: { recording: Recording; curves: readonly Curve[] }) {
  const t = useText();
  const live = useView((view) => view.live);
  const [saving, setSaving] = useState(false);

  function save(write: () => Promise<void>): void {
    setSaving(true);
    void attempt(write).then(() => setSaving(false));
  }

  const items = [
    { label: t('scope.saveCapture'), onSelect: () => save(() => saveCapture(recording)), disabled: saving },
    { label: t('scope.saveCsv'), onSelect: () => save(() => saveCsv(recording, curves)), disabled: saving },
  ];
  return (
    <MenuButton items={items}>
      <Button icon={Save} disabled={live || recording.length === 0} title={live ? t('scope.afterStop') : undefined}>
        {t(saving ? 'scope.saving' : 'scope.save')}
      </Button>
    </MenuButton>
  );
}

/** Shows the capture of the nearest `ViewContext`. It needs no card. */
export function Viewer({ actions, empty }: { actions: ReactNode; empty: string }) {
  const t = useText();
  const store = useViewStore();
  const recording = useView((view) => view.recording);
  const file = useView((view) => view.file);
  const before = useView((view) => view.before);
  const derived = useView((view) => view.derived);
  const reach = useView((view) => view.reach);
  const page = useView((view) => view.page);
  const live = useView((view) => view.live);
  const chart = useRef<ChartHandle>(null);
  const curves = useMemo(() => curvesOf({ recording, before, derived, reach }), [recording, before, derived, reach]);
  const Page = { traces: TracesPage, spectrum: SpectrumPage, settings: SettingsPage }[page];
  const hasChart = page === 'traces' || (page === 'spectrum' && !live);
  return (
    <div className={styles.viewer}>
      <div className={styles.bar}>
        {recording && (
          <Segmented
            hideLabel
            label={t('scope.show')}
            value={page}
            choices={PAGES.map((value) => ({ value, label: t(`scope.page.${value}`) }))}
            onChange={(chosen) => store.setState({ page: chosen })}
          />
        )}
        <span className="grow" />
        {actions}
        {(recording ?? before) && <OverlayMenu />}
        {recording && <SaveMenu recording={recording} curves={curves} />}
        {recording && hasChart && <SaveImageButton name="scope" canvas={() => chart.current?.picture()} />}
      </div>
      <div className={styles.summary}>
        {recording && <Summary recording={recording} file={file} />}
        {before && <Summary {...before} isBefore />}
      </div>
      {recording ? (
        <Page key={recording.info.startedAt} recording={recording} curves={curves} chart={chart} />
      ) : (
        <p className={styles.empty}>{empty}</p>
      )}
    </div>
  );
}
