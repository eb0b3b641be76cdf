export default function MotionDaqPanel() {
  return null;
}
