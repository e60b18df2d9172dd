import { useMutation, useQuery } from '@apollo/client/react';
import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Pending } from '../api/pending.tsx';
import { graphql } from '../generated/gql.ts';
import { Section } from '../shell/page.tsx';
import { Button } from '../ui/button.tsx';
import { Card } from '../ui/card.tsx';
import { Confirm } from '../ui/confirm.tsx';
import { CopyField } from '../ui/copy-field.tsx';
import { Moment } from '../ui/moment.tsx';
import { NameDialog } from '../ui/name-dialog.tsx';
import { Notice } from '../ui/notice.tsx';
import { Table } from '../ui/table.tsx';
import { useDialogs } from '../ui/use-dialogs.ts';

const TOKENS = graphql(`
  query ApiTokens {
    apiTokens {
      id
      name
      createdAt
      lastUsedAt
    }
  }
`);

const CREATE = graphql(`
  mutation CreateApiToken($name: String!) {
    createApiToken(name: $name) {
      secret
      token {
        id
        name
      }
    }
  }
`);

const REVOKE = graphql(`
  mutation RevokeApiToken($id: ID!) {
    revokeApiToken(id: $id)
  }
`);

export function ApiTokens() {
  const t = useTranslations('account.tokens');
  const common = useTranslations('common');
  const query = useQuery(TOKENS, { fetchPolicy: 'cache-and-network' });
  const [create, creation] = useMutation(CREATE, { refetchQueries: [TOKENS] });
  const [revoke] = useMutation(REVOKE, { refetchQueries: [TOKENS] });
  const { show, stateOf } = useDialogs();
  const tokens = query.data?.apiTokens;
  if (!tokens) return <Pending query={query} />;

  const fresh = creation.data?.createApiToken;
  return (
    <Section
      title={t('title')}
      lead={t.rich('lead', { code: (text) => <code>{text}</code> })}
      actions={
        <Button icon={Plus} onClick={() => show('create')}>
          {t('create')}
        </Button>
      }
    >
      {fresh && tokens.some(({ id }) => id === fresh.token.id) && (
        <Card>
          <Notice tone="warning">{t('once')}</Notice>
          <CopyField label={fresh.token.name} value={fresh.secret} />
        </Card>
      )}
      {tokens.length > 0 && (
        <Table label={t('title')} columns={[t('name'), t('created'), t('used'), common('actions')]}>
          {tokens.map(({ id, name, createdAt, lastUsedAt }) => (
            <tr key={id}>
              <th scope="row">{name}</th>
              <td>
                <Moment at={createdAt} />
              </td>
              <td>{lastUsedAt ? <Moment at={lastUsedAt} /> : t('never')}</td>
              <td>
                <Button size="sm" onClick={() => show(id)}>
                  {t('revoke')}
                </Button>
                <Confirm
                  {...stateOf(id)}
                  title={t('revokeTitle', { name })}
                  description={t('revokeText')}
                  confirmLabel={t('revoke')}
                  onConfirm={() => revoke({ variables: { id } })}
                />
              </td>
            </tr>
          ))}
        </Table>
      )}
      <NameDialog
        {...stateOf('create')}
        title={t('create')}
        label={t('name')}
        hint={t('nameHint')}
        submitLabel={common('create')}
        onSubmit={(name) => create({ variables: { name } })}
      />
    </Section>
  );
}
