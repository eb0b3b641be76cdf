export type BadgeTone = 'rest' | 'active' | 'warning' | 'error';

export function Badge({ tone, label, children }: { tone: BadgeTone; label?: string; children: string }) {
  return (
    <span
      className="badge"
      data-tone={tone}
      role={label && 'status'}
      aria-live={label ? 'off' : undefined}
      aria-label={label}
    >
      {children}
    </span>
  );
}
