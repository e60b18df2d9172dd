import type { DialogProps } from './dialog.tsx';
import { FormDialog } from './form-dialog.tsx';

interface ConfirmProps extends DialogProps {
  confirmLabel: string;
  onConfirm(): Promise<unknown>;
}

/** Asks before something that cannot be undone. */
export function Confirm({ confirmLabel, onConfirm, ...dialog }: ConfirmProps) {
  return <FormDialog danger submitLabel={confirmLabel} onSubmit={() => onConfirm()} {...dialog} />;
}
