import { useState } from 'react';
import { sectionsOf, type Config } from '#app/config/config';
import { diffConfigs } from '#app/config/diff';
import { formatNumber } from '#app/numbers';
import type { Recording } from '#app/scope/recording';
import { useText } from '../../state/text';
import { Checkbox } from '../../widgets/Choice';
import { NO_VALUE } from './curves';
import styles from './scope.module.css';
import { useView } from './view';

const show = (value: unknown): string => (typeof value === 'number' ? formatNumber(value) : NO_VALUE);

function AllSettings({ config }: { config: Config }) {
  const t = useText();
  const sections = sectionsOf(config).filter(([, section]) => Object.keys(section).length > 0);
  const keys = [...new Set([...config.axes, config.device].flatMap((section) => Object.keys(section)))];
  return (
    <table className={`table ${styles.dense}`} aria-label={t('scope.page.settings')}>
      <thead>
        <tr>
          <th>{t('label.setting')}</th>
          {sections.map(([axis]) => (
            <th key={axis ?? 'card'} className="number">
              {axis === null ? t('label.card') : t('axis.name', { axis })}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {keys.map((key) => (
          <tr key={key}>
            <th scope="row">{key}</th>
            {sections.map(([axis, section]) => (
              <td key={axis ?? 'card'} className="number">
                {show(section[key])}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Changes({ before, after }: { before: Config; after: Config }) {
  const t = useText();
  const differences = diffConfigs(before, after);
  if (differences.length === 0) return <p className="hint">{t('scope.sameSettings')}</p>;
  return (
    <table className={`table ${styles.dense}`} aria-label={t('scope.page.settings')}>
      <thead>
        <tr>
          <th>{t('label.setting')}</th>
          <th className="number">{t('scope.after')}</th>
          <th className="number">{t('scope.before')}</th>
        </tr>
      </thead>
      <tbody>
        {differences.map(({ axis, key, from, to }) => (
          <tr key={`${axis}/${key}`}>
            <th scope="row">
              {t(axis === null ? 'config.deviceField' : 'config.axisField', { axis: axis ?? 0, key })}
            </th>
            <td className="number">{show(to)}</td>
            <td className="number">{show(from)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The settings that the capture carries, or how they differ from the overlay's. */
export function SettingsPage({ recording }: { recording: Recording }) {
  const t = useText();
  const before = useView((view) => view.before?.recording.info.config);
  const [onlyChanges, setOnlyChanges] = useState(true);
  const config = useView((view) => view.recording?.info.config) ?? recording.info.config;
  return (
    <>
      <div className="row">
        <p className="grow muted">{t('scope.settingsHint')}</p>
        {before && <Checkbox label={t('scope.onlyChanges')} checked={onlyChanges} onChange={setOnlyChanges} />}
      </div>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- keys scroll it */}
      <div className="grow scroll" role="group" aria-label={t('scope.page.settings')} tabIndex={0}>
        {before && onlyChanges ? <Changes before={before} after={config} /> : <AllSettings config={config} />}
      </div>
    </>
  );
}
