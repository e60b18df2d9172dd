'use client';

import { useTranslations } from 'next-intl';
import { Button } from './button.tsx';
import { Dialog, DialogActions, type DialogProps } from './dialog.tsx';
import { Form } from './form.tsx';

interface FormDialogProps extends DialogProps {
  submitLabel: string;
  danger?: boolean;
  onSubmit(data: FormData): Promise<unknown>;
}

/** Closes once `onSubmit` has succeeded. */
export function FormDialog({ submitLabel, danger, onSubmit, children, ...dialog }: FormDialogProps) {
  const t = useTranslations('common');
  const close = () => dialog.onOpenChange(false);
  return (
    <Dialog {...dialog}>
      <Form
        onSubmit={(data) => onSubmit(data).then(close)}
        actions={(busy) => (
          <DialogActions>
            <Button onClick={close}>{t('cancel')}</Button>
            <Button type="submit" variant={danger ? 'danger' : 'primary'} busy={busy}>
              {submitLabel}
            </Button>
          </DialogActions>
        )}
      >
        {children}
      </Form>
    </Dialog>
  );
}
