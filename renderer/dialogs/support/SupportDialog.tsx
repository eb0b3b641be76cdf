export default function SupportDialog(_props: { onClose: () => void }) {
  return null;
}
