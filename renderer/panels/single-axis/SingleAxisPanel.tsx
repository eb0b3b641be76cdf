export default function SingleAxisPanel() {
  return null;
}
