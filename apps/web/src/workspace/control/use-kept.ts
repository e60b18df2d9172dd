import { useState } from 'react';

/** The value as it was when `key` last changed. While there is no key, the last one with a key stays. */
export function useKept<Value>(value: Value, key: string | undefined): Value {
  const [kept, keep] = useState({ value, key });
  if (key === undefined || key === kept.key) return kept.value;
  keep({ value, key });
  return value;
}
