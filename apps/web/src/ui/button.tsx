import clsx from 'clsx';
import { LoaderCircle, type LucideIcon } from 'lucide-react';
import Link from 'next/link';
import type { ComponentProps } from 'react';
import styles from './button.module.css';
import { Tooltip } from './tooltip.tsx';

interface Look {
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
  size?: 'sm' | 'md' | 'lg';
  icon?: LucideIcon;
  className?: string;
}

type ButtonProps = ComponentProps<'button'> & Look & { busy?: boolean };

const classOf = ({ variant = 'secondary', size = 'md', className }: Look) =>
  clsx(styles.button, styles[variant], styles[size], className);

export function Button({
  variant,
  size,
  icon: Icon,
  busy,
  className,
  disabled,
  children,
  ...rest
}: ButtonProps) {
  return (
    <button
      type="button"
      className={classOf({ variant, size, className })}
      disabled={disabled || busy}
      {...rest}
    >
      {busy ? <LoaderCircle size={16} className={styles.spinner} /> : Icon && <Icon size={16} />}
      {children}
    </button>
  );
}

export function ButtonLink({
  variant,
  size,
  icon: Icon,
  className,
  children,
  ...rest
}: ComponentProps<typeof Link> & Look) {
  return (
    <Link className={classOf({ variant, size, className })} {...rest}>
      {Icon && <Icon size={16} />}
      {children}
    </Link>
  );
}

export function IconButton({ label, className, ...rest }: ButtonProps & { icon: LucideIcon; label: string }) {
  return (
    <Tooltip content={label}>
      <Button variant="ghost" aria-label={label} className={clsx(styles.square, className)} {...rest} />
    </Tooltip>
  );
}
