import { gql } from '@apollo/client';
import { useQuery } from '@apollo/client/react';
import { json } from '@codemirror/lang-json';
import { graphql } from 'cm6-graphql';
import {
  buildClientSchema,
  getIntrospectionQuery,
  type GraphQLSchema,
  type IntrospectionQuery,
} from 'graphql';
import { Play, Square } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useMemo, useState, type KeyboardEvent } from 'react';
import { Pending } from '../api/pending.tsx';
import { Button } from '../ui/button.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import layout from '../ui/layout.module.css';
import { Tabs } from '../ui/tabs.tsx';
import { CodeField } from './code-field.tsx';
import styles from './explorer.module.css';
import { SchemaReference } from './schema-reference.tsx';
import { useOperation } from './use-operation.ts';

const INTROSPECTION = gql(getIntrospectionQuery());
const JSON_LANGUAGE = json();
const FIRST_QUERY = `{
  viewer { name role }
  projects(first: 5) {
    nodes {
      name
      documents {
        title
        minimalForms { formula letters }
      }
    }
  }
}
`;

function Panes({ schema }: { schema: GraphQLSchema }) {
  const t = useTranslations('explorer');
  const language = useMemo(() => graphql(schema), [schema]);
  const [query, setQuery] = useState(FIRST_QUERY);
  const [variables, setVariables] = useState('');
  const [tab, setTab] = useState<'result' | 'schema'>('schema');
  const { result, running, start, stop } = useOperation();

  function run() {
    setTab('result');
    void start(query, variables);
  }

  function runByKey(event: KeyboardEvent) {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    run();
  }

  return (
    <div className={styles.panes}>
      <div className={styles.pane} onKeyDownCapture={runByKey}>
        <div className={styles.bar}>
          <span className={layout.muted}>{t('keys')}</span>
          <Button size="sm" variant="primary" icon={running ? Square : Play} onClick={running ? stop : run}>
            {t(running ? 'stop' : 'run')}
          </Button>
        </div>
        <CodeField label={t('query')} language={language} initial={FIRST_QUERY} onChange={setQuery} />
        <div className={styles.bar}>
          <span className={layout.muted}>{t('variables')}</span>
        </div>
        <CodeField label={t('variables')} language={JSON_LANGUAGE} initial="" onChange={setVariables} />
      </div>
      <div className={styles.pane}>
        <Tabs
          label={t('title')}
          value={tab}
          onChange={setTab}
          tabs={[
            { value: 'result', label: t('result') },
            { value: 'schema', label: t('schema') },
          ]}
        >
          {tab === 'schema' ? (
            <SchemaReference schema={schema} />
          ) : result || running ? (
            <pre tabIndex={0} className={styles.scroll}>
              {result}
            </pre>
          ) : (
            <EmptyState icon={Play} title={t('empty')} />
          )}
        </Tabs>
      </div>
    </div>
  );
}

export function Explorer() {
  const query = useQuery<IntrospectionQuery>(INTROSPECTION, { fetchPolicy: 'no-cache' });
  const schema = useMemo(() => query.data && buildClientSchema(query.data), [query.data]);
  return schema ? <Panes schema={schema} /> : <Pending query={query} />;
}
