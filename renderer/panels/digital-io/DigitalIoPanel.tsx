export default function DigitalIoPanel() {
  return null;
}
