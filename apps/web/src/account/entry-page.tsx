'use client';

import { useQuery } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import { useRouter, useSearchParams } from 'next/navigation';
import { useEffect, type ReactNode } from 'react';
import { graphql } from '../generated/gql.ts';
import { SoloPage } from '../shell/page.tsx';
import { Button } from '../ui/button.tsx';
import { Form, textOf } from '../ui/form.tsx';
import layout from '../ui/layout.module.css';
import { Notice } from '../ui/notice.tsx';
import { authClient, useAuthCall } from './auth-client.ts';
import { EmailField, NameField, NewPasswordField, PasswordField } from './fields.tsx';
import { returnPath } from './return-path.ts';
import { useSession } from './viewer.tsx';

interface EntryPageProps {
  kind: 'signIn' | 'signUp';
  enter(data: FormData): Promise<void>;
  children: ReactNode;
}

function EntryPage({ kind, enter, children }: EntryPageProps) {
  const t = useTranslations(`account.${kind}`);
  const router = useRouter();
  const next = returnPath(useSearchParams().get('next'));
  const { viewer } = useSession();
  useEffect(() => {
    if (viewer) router.replace(next);
  }, [viewer, next, router]);

  const other = {
    pathname: kind === 'signIn' ? '/sign-up' : '/sign-in',
    query: next === '/' ? {} : { next },
  };
  return (
    <SoloPage
      title={t('title')}
      footer={t.rich('other', { link: (text) => <Link href={other}>{text}</Link> })}
    >
      <Form
        // A full load, so that no cache or socket outlives a change of person.
        onSubmit={(data) => enter(data).then(() => location.replace(next))}
        actions={(busy) => (
          <Button type="submit" variant="primary" size="lg" busy={busy} disabled={viewer === undefined}>
            {t('submit')}
          </Button>
        )}
      >
        {children}
      </Form>
    </SoloPage>
  );
}

export function SignInPage() {
  const t = useTranslations('account');
  const call = useAuthCall();
  const enter = (data: FormData) =>
    call(authClient.signIn.email({ email: textOf(data, 'email'), password: textOf(data, 'password') }));
  return (
    <EntryPage kind="signIn" enter={enter}>
      {useSearchParams().has('reset') && <Notice tone="success">{t('reset.done')}</Notice>}
      <EmailField />
      <PasswordField label={t('password')} />
      <p className={layout.muted}>{t('signIn.forgot')}</p>
    </EntryPage>
  );
}

const FIRST_VISIT = graphql(`
  query FirstVisit {
    needsAdministrator
  }
`);

export function SignUpPage() {
  const { data } = useQuery(FIRST_VISIT, { ssr: false });
  const t = useTranslations('account');
  const call = useAuthCall();
  const enter = (data: FormData) =>
    call(
      authClient.signUp.email({
        name: textOf(data, 'name').trim(),
        email: textOf(data, 'email'),
        password: textOf(data, 'newPassword'),
      }),
    );
  return (
    <EntryPage kind="signUp" enter={enter}>
      {data?.needsAdministrator && <Notice>{t('signUp.first')}</Notice>}
      <NameField />
      <EmailField />
      <NewPasswordField label={t('password')} />
    </EntryPage>
  );
}
