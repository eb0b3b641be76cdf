import { Plus, Trash2 } from 'lucide-react';
import { useDeferredValue, useMemo } from 'react';
import { create } from 'zustand';
import { traceCam } from '#app/cam/checks';
import {
  fitSegments,
  LENGTH_RANGE,
  LIFT_RANGE,
  MAX_SEGMENTS,
  SEGMENT_KINDS,
  segmentField,
  TOLERANCE_RANGE,
  type Segment,
} from '#app/cam/fit';
import { LAW_NAMES } from '#app/cam/laws';
import { describeError, message } from '#app/message';
import { TimeChart } from '../../../charts/TimeChart';
import { useText } from '../../../state/text';
import { Banner } from '../../../widgets/Banner';
import { Button, IconButton } from '../../../widgets/Button';
import { Select } from '../../../widgets/Choice';
import { Dialog } from '../../../widgets/Dialog';
import { NumberField, readNumber } from '../../../widgets/NumberField';
import { camSource } from './cam-source';
import styles from './editor.module.css';
import { commit, useEditor } from './store';

type TypedSegment = Pick<Segment, 'kind' | 'law'> & Record<'length' | 'lift', string>;

interface Plan {
  segments: TypedSegment[];
  tolerance: string;
}

const DWELL: TypedSegment = { kind: 'dwell', length: '1000', lift: '3000', law: 'polynomial345' };

const usePlan = create<Plan>(() => ({
  segments: [{ ...DWELL, kind: 'rise', length: '4000' }, DWELL, { ...DWELL, kind: 'return', length: '4000' }, DWELL],
  tolerance: '1',
}));

function fitOf(plan: Plan) {
  try {
    const segments = plan.segments.map((segment, index) => ({
      ...segment,
      length: readNumber(segment.length, segmentField(index, 'length')),
      lift: segment.kind === 'dwell' ? 0 : readNumber(segment.lift, segmentField(index, 'lift')),
    }));
    const tolerance = readNumber(plan.tolerance, message('cam.tolerance'));
    const { table, error, errorAt } = fitSegments(segments, tolerance);
    const { points, moduleRange } = table;
    // Rounded up, so that the figure is never better than the fit.
    const figures = {
      points: points.length,
      moduleRange,
      error: Math.ceil(error * 1000) / 1000,
      at: Math.round(errorAt),
    };
    const met = error <= tolerance;
    return {
      table,
      tone: met ? 'done' : 'warning',
      text: message(met ? 'cam.fitted' : 'cam.fittedLoosely', figures),
    } as const;
  } catch (error) {
    return { table: undefined, tone: 'error', text: describeError(error) } as const;
  }
}

function SegmentRow({ index, segment }: { index: number; segment: TypedSegment }) {
  const t = useText();
  const named = (name: string) => t('cam.segmentField', { segment: index + 1, name });
  const replace = (...others: TypedSegment[]) =>
    usePlan.setState(({ segments }) => ({ segments: segments.toSpliced(index, 1, ...others) }));
  const number = (name: 'length' | 'lift') => (
    <NumberField
      hideLabel
      label={t(segmentField(index, name))}
      unit={t('unit.pulse')}
      range={name === 'length' ? LENGTH_RANGE : LIFT_RANGE}
      text={segment[name]}
      onText={(text) => replace({ ...segment, [name]: text })}
    />
  );
  const moves = segment.kind !== 'dwell';
  return (
    <tr>
      <th scope="row">{index + 1}</th>
      <td>
        <Select
          hideLabel
          label={named(t('cam.segment.kind'))}
          value={segment.kind}
          choices={SEGMENT_KINDS.map((value) => ({ value, label: t(`cam.kind.${value}`) }))}
          onChange={(kind) => replace({ ...segment, kind })}
        />
      </td>
      <td>{number('length')}</td>
      <td>{moves && number('lift')}</td>
      <td>
        {moves && (
          <Select
            hideLabel
            label={named(t('cam.segment.law'))}
            value={segment.law}
            choices={LAW_NAMES.map((value) => ({ value, label: t(`cam.law.${value}`) }))}
            onChange={(law) => replace({ ...segment, law })}
          />
        )}
      </td>
      <td>
        <IconButton icon={Trash2} label={t('cam.removeSegment', { segment: index + 1 })} onClick={() => replace()} />
      </td>
    </tr>
  );
}

export function LawsDialog({ onClose }: { onClose: () => void }) {
  const t = useText();
  const plan = usePlan();
  const { segments, tolerance } = plan;
  // A tight fit takes a moment, which typing should not wait for.
  const fitted = useDeferredValue(plan);
  const { table, tone, text } = useMemo(() => fitOf(fitted), [fitted]);
  const source = useMemo(() => camSource(table ? traceCam(table.points) : [], ({ position }) => position), [table]);

  function accept(): void {
    const latest = fitOf(plan).table;
    if (!latest) return;
    commit(latest, []);
    useEditor.setState({ tool: 'select' });
    onClose();
  }

  const actions = (
    <>
      <p className="grow hint">{t('cam.ripple')}</p>
      <Button onClick={onClose}>{t('dialog.cancel')}</Button>
      <Button look="primary" disabled={!table} onClick={accept}>
        {t('cam.useTable')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('cam.laws')} width={980} onClose={onClose} actions={actions}>
      <div className={styles.laws}>
        <div className="stack">
          <div className="grow scroll">
            <table className={`table ${styles.segments}`} aria-label={t('cam.laws')}>
              <thead>
                <tr>
                  <th>{t('cam.rowNumber')}</th>
                  {(['kind', 'length', 'lift', 'law'] as const).map((name) => (
                    <th key={name}>{t(`cam.segment.${name}`)}</th>
                  ))}
                  <th>
                    <span className="sr-only">{t('cam.deleteRow')}</span>
                  </th>
                </tr>
              </thead>
              <tbody>
                {segments.map((segment, index) => (
                  <SegmentRow key={index} index={index} segment={segment} />
                ))}
              </tbody>
            </table>
          </div>
          <div className={styles.lawsFoot}>
            <Button
              icon={Plus}
              disabled={segments.length >= MAX_SEGMENTS}
              onClick={() => usePlan.setState({ segments: [...segments, DWELL] })}
            >
              {t('cam.addSegment')}
            </Button>
            <NumberField
              label={t('cam.tolerance')}
              unit={t('unit.pulse')}
              range={TOLERANCE_RANGE}
              text={tolerance}
              onText={(typed) => usePlan.setState({ tolerance: typed })}
            />
          </div>
        </div>
        <TimeChart
          hideLegend
          label={t('cam.fittedCurve')}
          source={source}
          series={[{ label: t('cam.slaveAxis'), color: 0 }]}
          scales={[{ key: 'position', label: t('cam.slaveAxis') }]}
          xLabel={t('cam.masterAxis')}
        />
      </div>
      <Banner tone={tone}>{t(text)}</Banner>
    </Dialog>
  );
}
