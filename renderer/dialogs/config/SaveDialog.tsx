export default function SaveDialog(_props: { onClose: () => void }) {
  return null;
}
