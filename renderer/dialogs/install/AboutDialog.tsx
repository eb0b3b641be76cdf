export default function AboutDialog(_props: { onClose: () => void }) {
  return null;
}
