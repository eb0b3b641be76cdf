export default function FirmwareDialog(_props: { onClose: () => void }) {
  return null;
}
