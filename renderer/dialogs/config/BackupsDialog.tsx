export default function BackupsDialog(_props: { onClose: () => void }) {
  return null;
}
