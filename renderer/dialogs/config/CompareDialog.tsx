export default function CompareDialog(_props: { onClose: () => void }) {
  return null;
}
