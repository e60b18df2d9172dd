'use client';

import { RadioGroup } from 'radix-ui';
import type { Choice, ChooserProps } from './choice.ts';
import styles from './segmented.module.css';

export function Segmented<Value extends string>({
  label,
  value,
  onChange,
  options,
}: ChooserProps<Value> & { options: readonly Choice<Value>[] }) {
  return (
    <RadioGroup.Root aria-label={label} className={styles.group} value={value} onValueChange={onChange}>
      {options.map((option) => (
        <RadioGroup.Item key={option.value} value={option.value} className={styles.option}>
          {option.label}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
