import { startTransition, useEffect, useState, type RefObject } from 'react';

/** Long enough to outlast a burst of typing, and too short to reach for Find or Print. */
const QUIET_MS = 600;

/** The value as it is while the element is in sight. Out of sight it follows only once it stops changing. */
export function useLazyValue<Value>(value: Value, element: RefObject<Element | null>): Value {
  const [inSight, setInSight] = useState(true);
  const [held, setHeld] = useState(value);
  if (inSight && held !== value) setHeld(value);

  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setInSight(entries.at(-1)!.isIntersecting));
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, [element]);

  useEffect(() => {
    const timer = setTimeout(() => startTransition(() => setHeld(value)), QUIET_MS);
    return () => clearTimeout(timer);
  }, [value]);

  return held;
}
