import { createAuthClient } from 'better-auth/client';
import { useTranslations } from 'next-intl';

export const authClient = createAuthClient({
  fetchOptions: { onRequest: ({ headers }) => headers.set('accept-language', document.documentElement.lang) },
});

/** Awaits a call of `authClient`, and throws its refusal, which the server words in the reader's language. */
export function useAuthCall() {
  const t = useTranslations('common');
  return async (call: Promise<{ error: { status: number; message?: string } | null }>): Promise<void> => {
    const { error } = await call;
    if (error) throw new Error((error.status < 500 && error.message) || t('unreachable'));
  };
}
