import { useId, type ReactNode } from 'react';

interface SectionProps {
  title: string;
  /** Controls at the right of the title. */
  actions?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** A titled box of a panel. Its children stack, and one of class `grow` takes the spare height. */
export function Section({ title, actions, className = '', children }: SectionProps) {
  const id = useId();
  return (
    <section className={`section ${className}`} aria-labelledby={id}>
      <div className="section-head">
        <h2 id={id}>{title}</h2>
        {actions}
      </div>
      {children}
    </section>
  );
}
