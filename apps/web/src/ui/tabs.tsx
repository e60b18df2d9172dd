'use client';

import { Tabs as Primitive } from 'radix-ui';
import type { ReactNode } from 'react';
import type { Choice, ChooserProps } from './choice.ts';
import styles from './tabs.module.css';

/** `children` is the panel of the current tab, and `tools` end the row of tabs. */
export function Tabs<Value extends string>({
  label,
  value,
  onChange,
  tabs,
  tools,
  children,
}: ChooserProps<Value> & { tabs: readonly Choice<Value>[]; tools?: ReactNode; children: ReactNode }) {
  return (
    <Primitive.Root className={styles.root} value={value} onValueChange={(next) => onChange(next as Value)}>
      <div className={styles.bar}>
        <Primitive.List aria-label={label} className={styles.list}>
          {tabs.map((tab) => (
            <Primitive.Trigger key={tab.value} value={tab.value} className={styles.tab}>
              {tab.label}
            </Primitive.Trigger>
          ))}
        </Primitive.List>
        {tools && <div className={styles.tools}>{tools}</div>}
      </div>
      <Primitive.Content value={value} className={styles.panel}>
        {children}
      </Primitive.Content>
    </Primitive.Root>
  );
}
