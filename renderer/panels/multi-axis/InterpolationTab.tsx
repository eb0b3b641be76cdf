import { Play } from 'lucide-react';
import { formatNumber } from '#app/numbers';
import { moveKindFault } from '#app/path/check';
import type { MoveKind } from '#app/path/commands';
import { axisNumbers, useCard } from '../../state/card';
import { useText } from '../../state/text';
import { Banner } from '../../widgets/Banner';
import { Button } from '../../widgets/Button';
import { Segmented } from '../../widgets/Choice';
import { NumberField } from '../../widgets/NumberField';
import { Section } from '../../widgets/Section';
import { LastErrors } from './Errors';
import { useGroup } from './GroupProvider';
import { fieldName, isRound, pointName, usedAxes, useMove } from './move';
import styles from './multi-axis.module.css';
import { PlaneSelect } from './PlaneSelect';
import { Positions } from './Positions';
import { PreviewPane } from './preview/PreviewPane';
import { placeLetter } from './preview/projection';
import { Speeds } from './Speeds';
import { editMove, type MoveForm } from './store';
import { driverUnit } from './Units';

const KINDS: readonly MoveKind[] = ['line', 'direct', 'arc', 'helix'];
const ONLY_ROW = [0];
const FIELDS = ['end', 'center'] as const;

function Modes({ form, clockwise }: { form: MoveForm; clockwise: boolean }) {
  const t = useText();
  const { target } = useGroup();
  const round = isRound(form);
  const either = (no: string, yes: string) => [
    { value: false, label: no },
    { value: true, label: yes },
  ];
  return (
    <div className={styles.modes}>
      <Segmented
        hideLabel
        label={t('group.kind')}
        value={form.kind}
        choices={KINDS.map((kind) => ({ value: kind, label: t(`group.kind.${kind}`) }))}
        onChange={(kind) => editMove(target, { kind })}
      />
      <Segmented
        hideLabel
        label={t('group.origin')}
        value={form.absolute}
        choices={either(t('move.relative'), t('move.absolute'))}
        onChange={(absolute) => editMove(target, { absolute })}
      />
      <Segmented
        hideLabel
        label={t('group.arcBy')}
        disabled={!round}
        value={form.threePoint}
        choices={either(t('group.byCenter'), t('group.byThreePoints'))}
        onChange={(threePoint) => editMove(target, { threePoint })}
      />
      <Segmented
        hideLabel
        label={t('group.direction')}
        disabled={!round || form.threePoint}
        value={clockwise}
        choices={either(t('group.ccw'), t('group.cw')).toReversed()}
        onChange={(chosen) => editMove(target, { clockwise: chosen })}
      />
      <PlaneSelect applies={round} />
    </div>
  );
}

function MotionEnds({ form }: { form: MoveForm }) {
  const t = useText();
  const info = useCard();
  const { target, report, formed, setup } = useGroup();
  const members = formed && report ? report.members : [];
  const used = usedAxes(form, members, setup);
  return (
    <div className={styles.ends} role="group" aria-label={t('group.ends')}>
      <span />
      {FIELDS.map((field) => (
        <span key={field} className="hint">
          {t(pointName(form, field))}
        </span>
      ))}
      {axisNumbers(info).map((axis) => {
        const place = members.indexOf(axis);
        const ppu = setup.axes[place]?.ppu;
        return (
          <div key={axis}>
            <span className={ppu ? undefined : 'muted'}>
              {t('axis.name', { axis })} <b>{placeLetter(place)}</b>
            </span>
            {FIELDS.map((field) => {
              const applies = used[field].includes(axis);
              return (
                <NumberField
                  key={field}
                  hideLabel
                  label={t(fieldName(form, field, axis))}
                  unit={ppu && applies ? t(driverUnit(ppu)) : undefined}
                  disabled={!applies}
                  text={applies ? (form[field][axis] ?? '0') : ''}
                  onText={(text) => editMove(target, { [field]: { ...form[field], [axis]: text } })}
                />
              );
            })}
          </div>
        );
      })}
    </div>
  );
}

export function MoveButton({ onClick }: { onClick: () => void }) {
  const t = useText();
  const { formed } = useGroup();
  return (
    <Button look="motion" icon={Play} className={styles.move} disabled={!formed} onClick={onClick}>
      {t('group.move')}
    </Button>
  );
}

export function InterpolationTab() {
  const t = useText();
  const { features } = useCard();
  const { target, report, formed, setup } = useGroup();
  const { form, fault, preview, clockwise = form.clockwise, start } = useMove();
  const nearest = fault?.nearestEnd;

  function takeNearest(): void {
    const members = report?.members ?? [];
    const ends = usedAxes(form, members, setup).end.map(
      (axis) => [axis, formatNumber(nearest?.[members.indexOf(axis)] ?? 0)] as const,
    );
    editMove(target, { end: { ...form.end, ...Object.fromEntries(ends) } });
  }

  const cardLacks = moveKindFault(form.kind, features.interpolation, form.kind === 'helix' ? 3 : 2);
  const refusal = cardLacks ?? fault?.message;
  return (
    <div className={styles.interpolation}>
      <div className="stack">
        <Speeds />
        <Positions />
      </div>
      <Section title={t('group.basic')} actions={<MoveButton onClick={start} />}>
        <Modes form={form} clockwise={clockwise} />
        <MotionEnds form={form} />
        {refusal ? (
          <Banner tone="warning" action={nearest && <Button onClick={takeNearest}>{t('group.useNearest')}</Button>}>
            {t(refusal)}
          </Banner>
        ) : (
          !formed && <Banner tone="info">{t('group.tooFewAxes')}</Banner>
        )}
      </Section>
      <div className="stack">
        <PreviewPane preview={preview} faultyRows={fault && ONLY_ROW} />
        <LastErrors />
      </div>
    </div>
  );
}
