export default function MultiAxisPanel() {
  return null;
}
