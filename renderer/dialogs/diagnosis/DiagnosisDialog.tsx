export default function DiagnosisDialog(_props: { onClose: () => void }) {
  return null;
}
