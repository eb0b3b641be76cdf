import { useState } from 'react';
import type { Finding } from '#app/diagnosis/diagnose';
import { useCard, useSelectedAxis } from '../../state/card';
import { usePolled } from '../../state/polled';
import { useText } from '../../state/text';
import { AxisSelect } from '../../widgets/AxisSelect';
import { Banner } from '../../widgets/Banner';
import { Button } from '../../widgets/Button';
import { Dialog } from '../../widgets/Dialog';
import styles from './diagnosis.module.css';

const REREAD_MS = 300;
const TONES = { blocks: 'error', restricts: 'warning', check: 'info' } as const;

function Findings({ axis, findings }: { axis: number; findings: Finding[] }) {
  const t = useText();
  const { simulated } = useCard();
  const isClear = findings.every(({ severity }) => severity === 'check');
  return (
    <>
      {isClear && <Banner tone="done">{t('why.clear', { axis })}</Banner>}
      {findings.length > 0 && (
        <ul className={styles.findings} aria-label={t('why.findings')}>
          {findings.map(({ severity, cause, remedy }) => (
            <li key={`${cause.key} ${JSON.stringify(cause.params?.side)}`}>
              <span className="badge" data-tone={TONES[severity]}>
                {t(`why.severity.${severity}`)}
              </span>
              <div>
                <p className={styles.cause}>{t(cause)}</p>
                <p className="muted">{t(remedy)}</p>
              </div>
            </li>
          ))}
        </ul>
      )}
      {isClear && <p className="hint">{t(simulated ? 'why.simulated' : 'why.outside')}</p>}
    </>
  );
}

export default function DiagnosisDialog({ onClose }: { onClose: () => void }) {
  const t = useText();
  const { number: device } = useCard();
  const selected = useSelectedAxis();
  const [chosen, choose] = useState<number>();
  const axis = chosen ?? selected;
  const { value: findings, stale, fault } = usePolled('diagnosis.read', { device, axis }, REREAD_MS);
  const actions = <Button onClick={onClose}>{t('dialog.close')}</Button>;
  return (
    <Dialog title={t('action.whyNotMoving')} width={720} onClose={onClose} actions={actions}>
      <div className={`fields ${styles.chooser}`}>
        <AxisSelect label={t('label.axis')} axis={axis} onChange={choose} />
      </div>
      <div className={`stack scroll ${styles.answer}`}>
        {findings && !stale ? (
          <Findings axis={axis} findings={findings} />
        ) : (
          <Banner tone={fault ? 'error' : 'info'}>{t(fault ?? 'why.waiting')}</Banner>
        )}
      </div>
    </Dialog>
  );
}
