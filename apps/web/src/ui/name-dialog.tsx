import type { DialogProps } from './dialog.tsx';
import { Field, Input } from './field.tsx';
import { FormDialog } from './form-dialog.tsx';
import { textOf } from './form.tsx';

interface NameDialogProps extends DialogProps {
  label: string;
  hint?: string;
  placeholder?: string;
  initial?: string;
  submitLabel: string;
  onSubmit(name: string): Promise<unknown>;
}

/** Asks for one line of text. */
export function NameDialog({ label, hint, placeholder, initial, onSubmit, ...dialog }: NameDialogProps) {
  return (
    <FormDialog onSubmit={(data) => onSubmit(textOf(data, 'name'))} {...dialog}>
      <Field label={label} hint={hint}>
        <Input name="name" required autoComplete="off" placeholder={placeholder} defaultValue={initial} />
      </Field>
    </FormDialog>
  );
}
