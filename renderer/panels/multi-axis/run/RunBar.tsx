import { Download, ListVideo, Play } from 'lucide-react';
import { Interpolation } from '#app/card/constants';
import { allowedRange } from '#app/card/property-rules';
import { message, type Message } from '#app/message';
import { formatNumber } from '#app/numbers';
import { PATH_COMMANDS } from '#app/path/commands';
import { send } from '../../../state/commands';
import { notify } from '../../../state/notices';
import { useText } from '../../../state/text';
import { Button } from '../../../widgets/Button';
import { Checkbox } from '../../../widgets/Choice';
import { MenuButton } from '../../../widgets/MenuButton';
import { NumberField } from '../../../widgets/NumberField';
import { Readout } from '../../../widgets/Readout';
import { openPath } from '../editor/files';
import { useEditor } from '../editor/store';
import { useGroup } from '../GroupProvider';
import styles from '../multi-axis.module.css';
import { PlaneSelect } from '../PlaneSelect';
import { changesIn } from '../settings';
import { hasSpeedEdits } from '../Speeds';
import { editSettings } from '../store';
import { loadRows, moveRows, useSending } from './path';
import { openSelection } from './SelectionDialog';

const BLEND_RANGE = allowedRange('CFG_GpBldTime');

const FEATURES = [
  [Interpolation.SpeedForward, 'group.speedForward'],
  [Interpolation.Blending, 'group.blendTime'],
  [Interpolation.SelectPath, 'group.moveSelPath'],
] as const;

function PathStatus({ isLoaded }: { isLoaded: boolean }) {
  const t = useText();
  const { target, report, formed, stale, setup, draft } = useGroup();
  const sending = useSending((all) => all[target.device]);
  const { path, loaded } = report ?? {};
  const readings = [
    ['group.status.index', path?.row],
    ['group.status.cmd', path && (PATH_COMMANDS[path.cmd]?.name ?? path.cmd)],
    ['group.status.remain', path?.remain],
    ['group.status.free', path?.free],
    ['group.status.count', path && (loaded?.count ?? 0)],
  ] as const;
  const lacking = FEATURES.filter(([bit]) => !(setup.interpolation & bit)).map(([, name]) => t(name));

  function remark(): Message | undefined {
    if (!formed) return message('group.tooFewAxes');
    if (sending) return message(`group.status.${sending}`);
    if (loaded && !isLoaded) return message(path?.running ? 'group.status.runsOther' : 'group.status.edited');
    if (hasSpeedEdits(draft)) return message('group.status.speedEdits');
    return lacking.length > 0 ? message('group.lacks', { names: lacking.join(', ') }) : undefined;
  }

  const note = remark();
  return (
    <div className={styles.status} role="group" aria-label={t('group.status')}>
      {readings.map(([name, value]) => (
        <span key={name}>
          <span className="muted">{t(name)}</span>{' '}
          <Readout label={t(name)} value={String(value ?? '–')} stale={stale} />
        </span>
      ))}
      {note && (
        <span className="hint" data-sending={sending} title={t(note)}>
          {t(note)}
        </span>
      )}
    </div>
  );
}

function PathOptions() {
  const t = useText();
  const { target, formed, draft, setup, run, choose } = useGroup();
  const lacks = (bit: number) => !formed || !(setup.interpolation & bit);
  const { blendTime } = draft;
  const applyBlendTime = () =>
    blendTime !== undefined && void run(() => send('group.change', { ...target, changes: changesIn({ blendTime }) }));
  return (
    <>
      <Checkbox
        label={t('group.speedForward')}
        disabled={lacks(Interpolation.SpeedForward)}
        checked={setup.speedForward}
        onChange={(speedForward) => choose({ speedForward })}
      />
      <span className={styles.blend}>
        <NumberField
          label={t('group.blendTime')}
          unit="ms"
          range={BLEND_RANGE}
          disabled={lacks(Interpolation.Blending)}
          text={blendTime ?? formatNumber(setup.blendTime)}
          pending={blendTime !== undefined}
          onText={(text) => editSettings(target, { blendTime: text })}
          onBlur={applyBlendTime}
          onKeyDown={({ key }) => key === 'Enter' && applyBlendTime()}
        />
      </span>
      <PlaneSelect />
    </>
  );
}

/** Every button acts on the editor's rows, so what runs is always what the preview shows. */
export function RunBar({ isLoaded }: { isLoaded: boolean }) {
  const t = useText();
  const { target, formed, draft, setup, run } = useGroup();
  const empty = useEditor(({ history }) => history.present.length === 0);

  async function load(): Promise<void> {
    await loadRows(target, draft);
    notify('done', message('group.loaded'));
  }
  const sources = [
    { label: t('group.loadEditor'), disabled: empty, onSelect: () => void run(load) },
    { label: t('group.loadFile'), onSelect: () => void run(async () => (await openPath()) && load()) },
  ];

  return (
    <div className={styles.run}>
      <div className="row">
        <MenuButton items={sources}>
          <Button icon={Download} disabled={!formed}>
            {t('group.loadPath')}
          </Button>
        </MenuButton>
        <Button
          look="motion"
          icon={Play}
          disabled={!formed || empty}
          onClick={() => void run(() => moveRows(target, draft))}
        >
          {t('group.movePath')}
        </Button>
        <Button
          icon={ListVideo}
          disabled={!formed || empty || !(setup.interpolation & Interpolation.SelectPath)}
          onClick={() => void run(openSelection)}
        >
          {t('group.moveSelPath')}…
        </Button>
        <span className="grow" />
        <PathOptions />
      </div>
      <PathStatus isLoaded={isLoaded} />
    </div>
  );
}
