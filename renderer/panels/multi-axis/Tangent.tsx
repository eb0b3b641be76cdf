import { useState } from 'react';
import { Interpolation } from '#app/card/constants';
import { message } from '#app/message';
import { formatNumber, significant } from '#app/numbers';
import { planeAxes } from '#app/path/group';
import { sharpestTurn } from '#app/path/turns';
import { axisNumbers, useAxisSettings, useCard } from '../../state/card';
import { send } from '../../state/commands';
import { openDialog } from '../../state/dialogs';
import { usePolled } from '../../state/polled';
import { useText } from '../../state/text';
import { AxisSelect } from '../../widgets/AxisSelect';
import { Badge } from '../../widgets/Badge';
import { Banner } from '../../widgets/Banner';
import { Button } from '../../widgets/Button';
import { Segmented } from '../../widgets/Choice';
import { Dialog } from '../../widgets/Dialog';
import { NumberField, readNumber } from '../../widgets/NumberField';
import { GroupProvider, useGroup } from './GroupProvider';
import styles from './multi-axis.module.css';
import { placeLetter } from './preview/projection';

const RANGE_POLL_MS = 1000;

/** A knife that turns with the path, starting along the start vector. */
function TangentSketch() {
  const t = useText();
  const knives = [
    [40, 84, -90],
    [60, 36, -45],
    [108, 16, 0],
    [190, 16, 0],
  ] as const;
  return (
    <svg className={styles.sketch} viewBox="0 0 230 104" role="img" aria-label={t('group.tangent.sketch')}>
      <path d="M40 100V84A68 68 0 0 1 108 16H222" />
      {knives.map(([x, y, angle], index) => (
        <polygon
          key={x}
          data-first={index === 0 || undefined}
          points="-12,-5 14,0 -12,5"
          transform={`translate(${x} ${y}) rotate(${angle})`}
        />
      ))}
      <text x="54" y="90">
        {t('group.tangent.example')}
      </text>
    </svg>
  );
}

function TangentDialog({ onClose }: { onClose: () => void }) {
  const t = useText();
  const axes = axisNumbers(useCard());
  const { target, card, report, setup, run } = useGroup();
  const engaged = report?.tangent;
  const grouped = card.groups.flatMap(({ members }) => members);
  const free = axes.find((each) => !grouped.includes(each));
  const [axis, setAxis] = useState(engaged?.axis ?? free ?? 0);
  const [across, setAcross] = useState(String(engaged?.vector[0] ?? 1));
  const [up, setUp] = useState(String(engaged?.vector[1] ?? 0));
  const [opposite, setOpposite] = useState(engaged?.opposite ?? false);
  const [typedRange, setRange] = useState<string>();
  const heldRange = usePolled('group.moduleRange', { device: target.device, axis }, RANGE_POLL_MS).value;
  const range = typedRange ?? String(heldRange ?? '');
  const { maxAcc, ppu } = useAxisSettings(axis);
  const plane = planeAxes(setup.plane, setup.axes.length);
  const partName = (side: 0 | 1) => `${t('group.tangent.vector')} ${placeLetter(plane[side])}`;
  const sharpest = sharpestTurn(maxAcc * ppu, Number(range));
  const disabled = engaged !== undefined;

  function engage() {
    const vector: [number, number] = [readNumber(across, partName(0)), readNumber(up, partName(1))];
    const moduleRange = readNumber(range, message('group.tangent.moduleRange'));
    return send('group.tangentIn', { ...target, tangent: { axis, vector, opposite, moduleRange } });
  }
  const finish = (work: () => unknown) => void run(work).then((done) => done && onClose());

  const actions = (
    <>
      <Button onClick={onClose}>{t('dialog.cancel')}</Button>
      {engaged ? (
        <Button look="stop" onClick={() => finish(() => send('group.tangentStop', target))}>
          {t('group.tangent.stop')}
        </Button>
      ) : (
        <Button look="motion" disabled={free === undefined} onClick={() => finish(engage)}>
          {t('group.tangent.in')}
        </Button>
      )}
    </>
  );
  return (
    <Dialog title={t('group.tangent.title')} width={620} onClose={onClose} actions={actions}>
      {free === undefined && <Banner tone="warning">{t('group.tangent.noAxis')}</Banner>}
      <div className="row">
        <div className="fields grow">
          <AxisSelect
            label={t('group.tangent.axis')}
            axis={axis}
            except={grouped}
            disabled={disabled}
            onChange={setAxis}
          />
          <NumberField label={partName(0)} text={across} disabled={disabled} onText={setAcross} />
          <NumberField label={partName(1)} text={up} disabled={disabled} onText={setUp} />
          <Segmented
            label={t('group.tangent.direction')}
            value={opposite}
            disabled={disabled}
            choices={[
              { value: false, label: t('follow.same') },
              { value: true, label: t('follow.opposite') },
            ]}
            onChange={setOpposite}
          />
          <NumberField
            label={t('group.tangent.moduleRange')}
            unit={t('unit.pulse')}
            text={range}
            disabled={disabled}
            onText={setRange}
          />
        </div>
        <TangentSketch />
      </div>
      <p className="hint">{t('group.tangent.help')}</p>
      {sharpest > 0 && sharpest < 180 && (
        <p className="hint">{t('group.tangent.sharpest', { degrees: formatNumber(significant(sharpest, 3)) })}</p>
      )}
    </Dialog>
  );
}

export function TangentButtons() {
  const t = useText();
  const { features } = useCard();
  const { target, report, formed, run } = useGroup();
  if (!(features.interpolation & Interpolation.Tangent)) {
    return <p className={`hint ${styles.tangent}`}>{t('group.lacks', { names: message('group.tangent.title') })}</p>;
  }
  const open = () =>
    openDialog((close) => (
      <GroupProvider>
        <TangentDialog onClose={close} />
      </GroupProvider>
    ));
  return (
    <div className={styles.tangent}>
      {report?.tangent && <Badge tone="active">{t('group.tangent.follows', { axis: report.tangent.axis })}</Badge>}
      <Button disabled={!formed} onClick={open}>
        {t('group.tangent.in')}…
      </Button>
      <Button disabled={!report?.tangent} onClick={() => void run(() => send('group.tangentStop', target))}>
        {t('group.tangent.stop')}
      </Button>
    </div>
  );
}
