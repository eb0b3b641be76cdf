export default function InstallDialog(_props: { onClose: () => void }) {
  return null;
}
