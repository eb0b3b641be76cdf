import { Copy, Redo2, Undo2 } from 'lucide-react';
import { useEffect } from 'react';
import { CATEGORIES, type PropertyName } from '#app/card/properties';
import type { PropertyValues } from '#app/card/property-rules';
import { differsFromDefault, inCategory, SETUP_PROPERTIES } from '#app/card/setup';
import { isAtRest } from '#app/card/status';
import { matches } from '../../properties/wording';
import { useAxisStatus, useCard, useSelectedAxis, useStale } from '../../state/card';
import { send } from '../../state/commands';
import { selectAxis } from '../../state/devices';
import { openDialog } from '../../state/dialogs';
import { attempt } from '../../state/notices';
import { usePolled } from '../../state/polled';
import { useText } from '../../state/text';
import { AxisSelect } from '../../widgets/AxisSelect';
import { Badge } from '../../widgets/Badge';
import { Banner } from '../../widgets/Banner';
import { Button } from '../../widgets/Button';
import { Checkbox } from '../../widgets/Choice';
import { TextField } from '../../widgets/TextField';
import styles from './axis-setup.module.css';
import { CategoryList } from './CategoryList';
import { CopyDialog } from './CopyDialog';
import { PropertyRow } from './PropertyRow';
import { NO_STEPS, retrace, useSetup, warnOfDrafts, type Target, type Way } from './store';
import { Waveforms } from './Waveforms';

/** Other panels, and other programs, change settings too. */
const REREAD_MS = 1000;

function StepButton({ way, onWritten }: { way: Way; onWritten: () => void }) {
  const t = useText();
  const { number } = useCard();
  const next = useSetup(({ steps }) => (steps[number] ?? NO_STEPS)[way].at(-1));
  return (
    <Button
      icon={way === 'undo' ? Undo2 : Redo2}
      disabled={!next}
      title={next && t(next.what)}
      onClick={() => void attempt(() => retrace(number, way).finally(onWritten))}
    >
      {t(`edit.${way}`)}
    </Button>
  );
}

interface GridProps {
  target: Target;
  names: readonly PropertyName[];
  values: PropertyValues;
  onWritten: () => void;
}

function Grid({ names, ...shared }: GridProps) {
  const t = useText();
  const groups = CATEGORIES.filter((category) => inCategory(names, category).length > 0);
  return (
    <table className={`table ${styles.grid}`} aria-label={t('setup.settingsOf', { axis: shared.target.axis })}>
      <thead>
        <tr>
          <th>{t('label.setting')}</th>
          <th>{t('setup.value')}</th>
          <th>{t('setup.range')}</th>
          <th>{t('setup.default')}</th>
        </tr>
      </thead>
      {groups.map((category) => (
        <tbody key={category}>
          {groups.length > 1 && (
            <tr className={styles.group}>
              <th scope="rowgroup" colSpan={4}>
                {t(`setup.category.${category}`)}
              </th>
            </tr>
          )}
          {inCategory(names, category).map((name) => (
            <PropertyRow key={name} name={name} {...shared} />
          ))}
        </tbody>
      ))}
    </table>
  );
}

export default function AxisSetupPanel() {
  const t = useText();
  const target = { device: useCard().number, axis: useSelectedAxis() };
  const { category: wanted, query, changedOnly } = useSetup();
  const { value: values, stale: overdue, fault, refresh } = usePolled('setup.read', target, REREAD_MS);
  const cardIsStale = useStale();
  const stale = values !== undefined && (overdue || cardIsStale);
  const resting = useAxisStatus(target.axis, ({ state }) => isAtRest(state));
  useEffect(() => warnOfDrafts, []);

  const names = SETUP_PROPERTIES.filter((name) => values?.[name] !== undefined);
  const isFiltered = query.trim() !== '' || changedOnly;
  const category = isFiltered ? undefined : inCategory(names, wanted).length > 0 ? wanted : 'basic';
  const passes = (name: PropertyName) =>
    matches(t, name, query) && (!changedOnly || differsFromDefault(name, values ?? {}));
  const shown = category ? inCategory(names, category) : names.filter(passes);

  async function openCopy(): Promise<void> {
    // Read afresh: pressing the button may just have committed a field.
    const source = await send('setup.read', target);
    const alone = category === 'emergency' ? undefined : category;
    openDialog((close) => <CopyDialog source={target.axis} values={source} category={alone} onClose={close} />);
  }

  return (
    <div className={styles.panel}>
      <div className={styles.axis}>
        <AxisSelect hideLabel label={t('setup.axis')} axis={target.axis} onChange={selectAxis} />
      </div>
      <div className={`row ${styles.tools}`}>
        <TextField
          hideLabel
          type="search"
          label={t('setup.search')}
          placeholder={t('setup.search')}
          text={query}
          onText={(text) => useSetup.setState({ query: text })}
        />
        <Checkbox
          label={t('setup.changedOnly')}
          checked={changedOnly}
          onChange={(on) => useSetup.setState({ changedOnly: on })}
        />
        <span className="grow">
          {stale && <Badge tone="warning">{t('lamp.stale')}</Badge>}
          {!stale && !resting && <Badge tone="warning">{t('setup.notAtRest')}</Badge>}
        </span>
        <StepButton way="undo" onWritten={refresh} />
        <StepButton way="redo" onWritten={refresh} />
        <Button icon={Copy} onClick={() => void attempt(openCopy)}>
          {t('setup.copy')}
        </Button>
      </div>
      <CategoryList target={target} names={names} values={values ?? {}} current={category} />
      <div key={`${target.axis} ${category}`} className={`scroll ${styles.sheet}`} data-stale={stale || undefined}>
        {fault && !cardIsStale && <Banner tone="error">{t(fault)}</Banner>}
        {values && shown.length > 0 && <Grid target={target} names={shown} values={values} onWritten={refresh} />}
        {values && shown.length === 0 && (
          <p className={styles.empty}>{t(query.trim() ? 'setup.noMatch' : 'setup.allDefault')}</p>
        )}
        {values && category === 'pulseOut' && <Waveforms target={target} values={values} />}
      </div>
    </div>
  );
}
