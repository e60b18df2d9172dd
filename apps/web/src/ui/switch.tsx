'use client';

import { Switch as Primitive } from 'radix-ui';
import styles from './switch.module.css';

interface SwitchProps {
  label: string;
  checked: boolean;
  disabled?: boolean;
  onChange(checked: boolean): void;
}

export function Switch({ label, onChange, ...rest }: SwitchProps) {
  return (
    <label className={styles.label}>
      <Primitive.Root className={styles.track} onCheckedChange={onChange} {...rest}>
        <Primitive.Thumb className={styles.thumb} />
      </Primitive.Root>
      {label}
    </label>
  );
}
