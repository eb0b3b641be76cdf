export default function ScopePanel() {
  return null;
}
