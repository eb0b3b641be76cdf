import { useRef, type ReactNode } from 'react';
import { create } from 'zustand';
import { formatNumber, significant } from '#app/numbers';
import type { Preview } from '#app/path/preview';
import { showPosition } from '#app/units';
import { SaveImageButton } from '../../../charts/SaveImageButton';
import { useText } from '../../../state/text';
import { Segmented } from '../../../widgets/Choice';
import { Readout } from '../../../widgets/Readout';
import { Section } from '../../../widgets/Section';
import { useGroup } from '../GroupProvider';
import { differsFromDriver, driverUnit, useShownUnits } from '../Units';
import styles from './preview.module.css';
import { PreviewCanvas, type Marks } from './PreviewCanvas';
import { placeLetter, type View } from './projection';

const VIEWS: readonly View[] = ['xy', 'xz', 'yz', '3d'];
const useView = create<View>(() => 'xy');

function Figures({ preview: { duration, extents, violations } }: { preview: Preview }) {
  const t = useText();
  const { axes } = useGroup().setup;
  const shown = useShownUnits(axes);
  const short = (value: number) => formatNumber(significant(value, 10));
  return (
    <div className={styles.figures}>
      <span>
        <span className="muted">{t('preview.time')}</span>
        <Readout label={t('preview.time')} value={duration?.toFixed(2) ?? '–'} unit="s" />
      </span>
      {extents.map(({ min, max }, place) => {
        if (place > 1 && min === max) return null;
        const name = t('preview.extent', { letter: placeLetter(place), axis: axes[place]?.name ?? '' });
        const violated = violations.some(({ axis }) => axis === place);
        const units = shown[place];
        return (
          <span key={place} data-violated={violated || undefined}>
            <span className="muted">
              {name}
              {violated && ` · ${t('preview.pastLimit')}`}
            </span>
            <span className={styles.extent}>
              <Readout label={name} value={`${short(min)} … ${short(max)}`} unit={t(driverUnit(units?.ppu ?? 1))} />
              {units && differsFromDriver(units) && (
                <span className="muted">
                  {showPosition(min, units)} … {showPosition(max, units)} {t(`unit.${units.name}`)}
                </span>
              )}
            </span>
          </span>
        );
      })}
    </div>
  );
}

/** What a motion will do, before anything moves. `children` are further buttons for its head. */
export function PreviewPane({ preview, children, ...marks }: Marks & { preview?: Preview; children?: ReactNode }) {
  const t = useText();
  const canvas = useRef<HTMLCanvasElement>(null);
  const isFlat = useGroup().setup.axes.length < 3;
  const chosen = useView();
  const view = isFlat ? 'xy' : chosen;
  const actions = (
    <>
      <SaveImageButton name="path-preview" canvas={() => canvas.current} />
      {children}
    </>
  );
  return (
    <Section title={t('preview.title')} className="grow" actions={actions}>
      <div title={isFlat ? t('preview.needsThree') : undefined}>
        <Segmented
          hideLabel
          label={t('preview.view')}
          value={view}
          choices={VIEWS.map((value) => ({ value, label: value.toUpperCase(), disabled: isFlat && value !== 'xy' }))}
          onChange={(value) => useView.setState(value, true)}
        />
      </div>
      <PreviewCanvas canvas={canvas} preview={preview} view={view} {...marks} />
      {preview && <Figures preview={preview} />}
    </Section>
  );
}
