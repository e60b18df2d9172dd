import type { ReactNode } from 'react';

export interface Choice<Value extends string> {
  value: Value;
  label: ReactNode;
}

export interface ChooserProps<Value extends string> {
  label: string;
  value: Value;
  onChange(value: NoInfer<Value>): void;
}
