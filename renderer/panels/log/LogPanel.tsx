import { ChevronLeft, ChevronRight, FileCode } from 'lucide-react';
import { useCard } from '../../state/card';
import { openDialog } from '../../state/dialogs';
import { usePolled } from '../../state/polled';
import { languageOf, useSettings } from '../../state/settings';
import { useText } from '../../state/text';
import { Banner } from '../../widgets/Banner';
import { Button, IconButton } from '../../widgets/Button';
import { Checkbox, Segmented } from '../../widgets/Choice';
import { Section } from '../../widgets/Section';
import { TextField } from '../../widgets/TextField';
import { ExportDialog } from './ExportDialog';
import styles from './log.module.css';
import { LogTable, timeOf } from './LogTable';
import { changeQuery, PAGE_ROWS, useLogView } from './store';

const REREAD_MS = 500;
const FILTERS = ['all', 'commands', 'failures'] as const;

function Query() {
  const t = useText();
  const { search, filter, allCards } = useLogView();
  return (
    <div className={styles.query}>
      <TextField
        label={t('log.search')}
        hideLabel
        type="search"
        placeholder={t('log.search')}
        maxLength={200}
        text={search}
        onText={(text) => changeQuery({ search: text })}
      />
      <Segmented
        label={t('log.show')}
        hideLabel
        value={filter}
        choices={FILTERS.map((value) => ({ value, label: t(`log.filter.${value}`) }))}
        onChange={(value) => changeQuery({ filter: value })}
      />
      <Checkbox label={t('log.allCards')} checked={allCards} onChange={(on) => changeQuery({ allCards: on })} />
    </div>
  );
}

function Pager({ total }: { total: number }) {
  const t = useText();
  const page = useLogView((view) => view.page);
  const last = Math.min(total, (page + 1) * PAGE_ROWS);
  const turn = (by: number) => () => useLogView.setState({ page: page + by });
  return (
    <>
      <IconButton icon={ChevronLeft} label={t('log.newer')} disabled={page === 0} onClick={turn(-1)} />
      {total > 0 && <span>{t('log.range', { first: page * PAGE_ROWS + 1, last, total })}</span>}
      <IconButton icon={ChevronRight} label={t('log.older')} disabled={last >= total} onClick={turn(1)} />
    </>
  );
}

function Stretch() {
  const t = useText();
  const { from, to } = useLogView();
  const isMarked = (from ?? to) !== undefined;
  const [first, last] = from && to && from.at > to.at ? [to, from] : [from, to];
  const ends = { from: first ? timeOf(first) : t('log.runStart'), to: last ? timeOf(last) : t('log.runEnd') };
  return (
    <>
      <span className={`grow hint ${styles.stretch}`}>{isMarked ? t('log.stretch', ends) : t('log.wholeRun')}</span>
      {isMarked && (
        <Button onClick={() => useLogView.setState({ from: undefined, to: undefined })}>{t('log.clearMarks')}</Button>
      )}
      <Button look="primary" icon={FileCode} onClick={() => openDialog((close) => <ExportDialog onClose={close} />)}>
        {t('export.open')}
      </Button>
    </>
  );
}

export default function LogPanel() {
  const t = useText();
  const { number } = useCard();
  const language = useSettings(languageOf);
  const { search, filter, allCards, page } = useLogView();
  const device = allCards ? undefined : number;
  const query = { search, filter, device, language, skip: page * PAGE_ROWS, count: PAGE_ROWS };
  const { value, stale, fault } = usePolled('log.read', query, REREAD_MS);
  const isNarrowed = search !== '' || filter !== 'all' || page > 0;
  return (
    <Section title={t('log.title')} actions={<Query />}>
      {fault && <Banner tone="error">{t(fault)}</Banner>}
      {value?.diskFault && <Banner tone="warning">{t(value.diskFault)}</Banner>}
      <div key={page} className={`grow scroll ${styles.box}`}>
        <LogTable rows={value?.rows ?? []} withCard={allCards} />
        {value?.rows.length === 0 && <p className={styles.empty}>{t(isNarrowed ? 'log.noMatch' : 'log.empty')}</p>}
      </div>
      <div className="row">
        <Pager total={value?.matches ?? 0} />
        {value && stale && (
          <span className="badge" data-tone="warning">
            {t('lamp.stale')}
          </span>
        )}
        <Stretch />
      </div>
    </Section>
  );
}
