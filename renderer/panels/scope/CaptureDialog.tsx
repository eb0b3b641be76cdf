export default function CaptureDialog(_props: { onClose: () => void }) {
  return null;
}
