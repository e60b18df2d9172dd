'use client';

import { useMutation } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import { graphql } from '../generated/gql.ts';
import { Page, Section } from '../shell/page.tsx';
import { Button } from '../ui/button.tsx';
import { Card } from '../ui/card.tsx';
import { Form, textOf } from '../ui/form.tsx';
import { useToast } from '../ui/toast.tsx';
import { ApiTokens } from './api-tokens.tsx';
import { authClient, useAuthCall } from './auth-client.ts';
import { NameField, NewPasswordField, PasswordField } from './fields.tsx';
import { useViewer } from './viewer.tsx';

const RENAME_VIEWER = graphql(`
  mutation RenameViewer($name: String!) {
    renameViewer(name: $name) {
      id
      name
    }
  }
`);

const submitButton = (label: string) => (busy: boolean) => (
  <div>
    <Button type="submit" busy={busy}>
      {label}
    </Button>
  </div>
);

export function SettingsPage() {
  const t = useTranslations('account');
  const common = useTranslations('common');
  const viewer = useViewer();
  const toast = useToast();
  const call = useAuthCall();
  const [renameViewer] = useMutation(RENAME_VIEWER);

  async function rename(data: FormData) {
    await renameViewer({ variables: { name: textOf(data, 'name') } });
    toast(common('saved'));
  }

  async function changePassword(data: FormData, form: HTMLFormElement) {
    const passwords = { currentPassword: textOf(data, 'password'), newPassword: textOf(data, 'newPassword') };
    await call(authClient.changePassword({ ...passwords, revokeOtherSessions: true }));
    form.reset();
    toast(t('passwordChanged'));
  }

  return (
    <Page narrow>
      <Section main title={t('settings')} lead={`${viewer.email} · ${t(`roles.${viewer.role}`)}`}>
        <Card>
          <Form onSubmit={rename} actions={submitButton(common('save'))}>
            <NameField initial={viewer.name} />
          </Form>
        </Card>
      </Section>
      <Section title={t('password')}>
        <Card>
          <Form onSubmit={changePassword} actions={submitButton(t('changePassword'))}>
            <PasswordField label={t('currentPassword')} />
            <NewPasswordField label={t('newPassword')} />
          </Form>
        </Card>
      </Section>
      <ApiTokens />
    </Page>
  );
}
