export default function AxisSetupPanel() {
  return null;
}
