import { useText } from '../state/text';
import { Button } from '../widgets/Button';

const CLICKS = [-100, -1, 1, 100];

export function Handwheel({ onTurn }: { onTurn: (clicks: number) => void }) {
  const t = useText();
  return CLICKS.map((clicks) => (
    <Button key={clicks} onClick={() => onTurn(clicks)}>
      {t('external.turn', { clicks: clicks > 0 ? `+${clicks}` : `−${-clicks}` })}
    </Button>
  ));
}
