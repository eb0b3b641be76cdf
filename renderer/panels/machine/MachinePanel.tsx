export default function MachinePanel() {
  return null;
}
