import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';

interface ButtonProps extends ComponentProps<'button'> {
  icon?: LucideIcon;
  /** `motion` is for buttons that start an axis, `stop` for those that stop one. */
  look?: 'plain' | 'primary' | 'quiet' | 'motion' | 'stop';
}

export function Button({ icon: Icon, look = 'plain', className = '', children, ...rest }: ButtonProps) {
  return (
    <button type="button" className={`button button-${look} ${className}`} {...rest}>
      {Icon && <Icon size={16} aria-hidden />}
      {children}
    </button>
  );
}

export function IconButton({ label, ...rest }: ButtonProps & { icon: LucideIcon; label: string }) {
  return <Button look="quiet" className="button-icon" aria-label={label} title={label} {...rest} />;
}

/** Acts on the press, not the release: a pointer that slips off the button must still stop the axis. */
export function StopButton({ onStop, ...rest }: ButtonProps & { onStop: () => void }) {
  return (
    <Button
      look="stop"
      onPointerDown={onStop}
      onClick={(event) => {
        if (event.detail === 0) onStop();
      }}
      {...rest}
    />
  );
}
