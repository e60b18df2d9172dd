import { useState } from 'react';
import type { OpenState } from './dialog.tsx';

/** The state of several dialogs, of which one is open at a time. */
export function useDialogs<Name extends string>() {
  const [shown, show] = useState<Name>();
  const stateOf = (name: Name): OpenState => ({
    open: shown === name,
    onOpenChange: (open) => show(open ? name : undefined),
  });
  return { show, stateOf };
}
