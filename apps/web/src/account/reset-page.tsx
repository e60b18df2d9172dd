'use client';

import { useTranslations } from 'next-intl';
import { useSearchParams } from 'next/navigation';
import { SoloPage } from '../shell/page.tsx';
import { Button } from '../ui/button.tsx';
import { Form, textOf } from '../ui/form.tsx';
import { Notice } from '../ui/notice.tsx';
import { authClient, useAuthCall } from './auth-client.ts';
import { NewPasswordField } from './fields.tsx';

export function ResetPage() {
  const t = useTranslations('account');
  const call = useAuthCall();
  const token = useSearchParams().get('token');
  if (!token)
    return (
      <SoloPage title={t('reset.title')}>
        <Notice>{t('signIn.forgot')}</Notice>
      </SoloPage>
    );

  const reset = async (data: FormData) => {
    await call(authClient.resetPassword({ token, newPassword: textOf(data, 'newPassword') }));
    location.replace('/sign-in?reset');
  };
  return (
    <SoloPage title={t('reset.title')}>
      <Form
        onSubmit={reset}
        actions={(busy) => (
          <Button type="submit" variant="primary" size="lg" busy={busy}>
            {t('reset.submit')}
          </Button>
        )}
      >
        <NewPasswordField label={t('newPassword')} />
      </Form>
    </SoloPage>
  );
}
