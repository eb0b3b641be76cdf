import { useState } from 'react';
import type { Category } from '#app/card/properties';
import type { PropertyValues } from '#app/card/property-rules';
import { copyableTo, inCategory, SETUP_PROPERTIES } from '#app/card/setup';
import { configOf } from '#app/config/plan';
import { message } from '#app/message';
import { DifferenceTable } from '../../properties/DifferenceTable';
import { axisNumbers, useCard } from '../../state/card';
import { notify } from '../../state/notices';
import { usePolled } from '../../state/polled';
import { useSubmission } from '../../state/submission';
import { useText } from '../../state/text';
import { Banner } from '../../widgets/Banner';
import { Button } from '../../widgets/Button';
import { Checkbox, Segmented } from '../../widgets/Choice';
import { Dialog } from '../../widgets/Dialog';
import { Messages } from '../../widgets/Messages';
import styles from './axis-setup.module.css';
import { edit } from './store';

const REPLAN_MS = 1000;

interface CopyDialogProps {
  source: number;
  values: PropertyValues;
  /** The category on show, which may be copied alone. */
  category: Category | undefined;
  onClose: () => void;
}

export function CopyDialog({ source, values, category, onClose }: CopyDialogProps) {
  const t = useText();
  const card = useCard();
  const [targets, setTargets] = useState<number[]>([]);
  const [whole, setWhole] = useState(true);
  const { busy: writing, refusal, submit } = useSubmission();
  const axes = axisNumbers(card);
  const names = whole || !category ? SETUP_PROPERTIES : inCategory(SETUP_PROPERTIES, category);
  const copies = axes.map((axis) => (targets.includes(axis) ? copyableTo(axis, names, values) : {}));
  const config = configOf({ device: {}, axes: copies });
  const { value: plan, fault } = usePolled('config.plan', { device: card.number, config }, REPLAN_MS);
  const canCopy = plan && !fault && !writing && plan.faults.length === 0 && plan.changes.length > 0;

  async function copy(): Promise<void> {
    const route = { axis: source, axes: targets.toSorted((a, b) => a - b).join(', ') };

    await edit(card.number, config, message('setup.copyStep', route));
    notify('done', message('setup.copied', route));
    onClose();
  }

  const actions = (
    <>
      <p className="hint grow">{t('setup.copyAbout')}</p>
      <Button onClick={onClose}>{t('dialog.cancel')}</Button>
      <Button look="primary" disabled={!canCopy} onClick={() => void submit(copy)}>
        {t('setup.copyNow')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('setup.copy')} width={940} onClose={onClose} actions={actions}>
      <div className={styles.targets} role="group" aria-label={t('setup.copyTo', { axis: source })}>
        <span className="muted">{t('setup.copyTo', { axis: source })}</span>
        {axes
          .filter((axis) => axis !== source)
          .map((axis) => (
            <Checkbox
              key={axis}
              label={t('axis.name', { axis })}
              checked={targets.includes(axis)}
              onChange={(on) => setTargets(on ? [...targets, axis] : targets.filter((other) => other !== axis))}
            />
          ))}
        {category && (
          <Segmented
            hideLabel
            label={t('setup.copyWhat')}
            value={whole}
            choices={[
              { value: true, label: t('setup.copyAll') },
              { value: false, label: t('setup.copyOnly', { category: message(`setup.category.${category}`) }) },
            ]}
            onChange={setWhole}
          />
        )}
      </div>
      <Messages tone="error" messages={[refusal, fault, ...(plan?.faults ?? [])].filter((entry) => !!entry)} />
      <div className={`stack ${styles.preview}`}>
        {targets.length === 0 && <p className="muted">{t('setup.copyChoose')}</p>}
        {targets.length > 0 && plan?.changes.length === 0 && <Banner tone="done">{t('config.noDifferences')}</Banner>}
        {plan && plan.changes.length > 0 && (
          <DifferenceTable differences={plan.changes} from={t('configDialog.onCard')} to={t('configDialog.newValue')} />
        )}
      </div>
    </Dialog>
  );
}
