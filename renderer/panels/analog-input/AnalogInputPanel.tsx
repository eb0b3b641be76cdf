export default function AnalogInputPanel() {
  return null;
}
