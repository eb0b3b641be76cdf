import { useId } from 'react';
import { CATEGORIES, type Category, type PropertyName } from '#app/card/properties';
import type { PropertyValues } from '#app/card/property-rules';
import { differsFromDefault, inCategory } from '#app/card/setup';
import { useText } from '../../state/text';
import styles from './axis-setup.module.css';
import { draftKey, useSetup, type Target } from './store';

interface CategoryListProps {
  target: Target;
  /** The properties that the card has. */
  names: readonly PropertyName[];
  values: PropertyValues;
  /** Undefined while a search or the filter spans them all. */
  current: Category | undefined;
}

export function CategoryList({ target, names, values, current }: CategoryListProps) {
  const t = useText();
  const id = useId();
  const drafts = useSetup((setup) => setup.drafts);
  return (
    <div className={`scroll ${styles.categories}`} role="radiogroup" aria-label={t('setup.categories')}>
      {CATEGORIES.map((category) => {
        const members = inCategory(names, category);
        if (members.length === 0) return null;
        const changed = members.filter((name) => differsFromDefault(name, values)).length;
        const label = t(`setup.category.${category}`);
        return (
          <label key={category}>
            <input
              type="radio"
              name={id}
              aria-label={label}
              title={changed > 0 ? t('setup.changedCount', { count: changed }) : undefined}
              checked={category === current}
              onChange={() => useSetup.setState({ category, query: '', changedOnly: false })}
            />
            <span className="grow">{label}</span>
            {members.some((name) => drafts[draftKey(target, name)]) && (
              <span className="badge" data-tone="warning">
                {t('setup.notApplied')}
              </span>
            )}
            {changed > 0 && <span className={styles.count}>{changed}</span>}
          </label>
        );
      })}
    </div>
  );
}
