import { useDeferredValue } from 'react';
import { PANELS } from '../panels/panels';
import { useCard, useCardStatus } from '../state/card';
import { selectDevice } from '../state/devices';
import { changeSettings, useSettings } from '../state/settings';
import { useStatus } from '../state/status';
import { useText } from '../state/text';
import { Banner } from '../widgets/Banner';
import { Button } from '../widgets/Button';
import { Tabs } from '../widgets/Tabs';
import { Guard } from './Guard';

function CardTrouble() {
  const t = useText();
  const { number, name } = useCard();
  const linkFault = useStatus(({ fault }) => fault);
  const unavailable = useCardStatus((card) => card?.unavailable);
  const lost = useCardStatus((card) => card?.lost);
  const elsewhere = useCardStatus((card) => card?.commandedElsewhere);
  if (linkFault) return <Banner tone="error">{t(linkFault)}</Banner>;
  if (unavailable) {
    const reopen = lost && <Button onClick={() => void selectDevice(number)}>{t('card.reopen')}</Button>;
    return (
      <Banner tone={lost ? 'error' : 'warning'} action={reopen}>
        {t(unavailable)}
      </Banner>
    );
  }
  return elsewhere && <Banner tone="info">{t('card.commandedElsewhere', { card: name })}</Banner>;
}

/** A tab for each panel that the card supports. */
export function Workspace() {
  const t = useText();
  const { features } = useCard();
  const wanted = useSettings((settings) => settings.panel);
  const panels = PANELS.filter((panel) => panel.isSupported?.(features) ?? true);
  const { id, Panel } = panels.find((panel) => panel.id === wanted) ?? PANELS[0];
  // The axes' positions are painted first, and the tabs a moment later.
  const isDue = useDeferredValue(true, false);
  if (!isDue) return null;
  return (
    <>
      <CardTrouble />
      <Tabs
        className="grow"
        label={t('panel.all')}
        tabs={panels.map((panel) => ({ id: panel.id, label: t(panel.label) }))}
        current={id}
        onChange={(panel) => changeSettings({ panel })}
      >
        <Guard>
          <Panel />
        </Guard>
      </Tabs>
    </>
  );
}
