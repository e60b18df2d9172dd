'use client';

import { useMutation, useQuery } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import { useParams, useRouter } from 'next/navigation';
import { Pending } from '../api/pending.tsx';
import { SoloPage } from '../shell/page.tsx';
import { Button } from '../ui/button.tsx';
import { Form } from '../ui/form.tsx';
import { Notice } from '../ui/notice.tsx';
import { ACCEPT_INVITATION, INVITATION } from './sharing-operations.ts';

export function InvitationPage() {
  const t = useTranslations('projects.invitation');
  const router = useRouter();
  const variables = { token: useParams<{ token: string }>().token };
  const query = useQuery(INVITATION, { variables, fetchPolicy: 'network-only' });
  const [accept] = useMutation(ACCEPT_INVITATION);
  const offer = query.data?.invitation;
  const join = () =>
    accept({ variables }).then(({ data }) => router.replace(`/projects/${data!.acceptInvitation.id}`));
  return (
    <SoloPage title={t('title')}>
      {offer === undefined && <Pending query={query} />}
      {offer === null && <Notice tone="warning">{t('gone')}</Notice>}
      {offer && (
        <Form
          onSubmit={join}
          actions={(busy) => (
            <Button type="submit" variant="primary" size="lg" busy={busy}>
              {t(offer.project ? 'open' : 'accept')}
            </Button>
          )}
        >
          <p>{t('text', { name: offer.projectName, role: offer.role })}</p>
        </Form>
      )}
    </SoloPage>
  );
}
