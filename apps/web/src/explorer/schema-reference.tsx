import {
  isEnumType,
  isIntrospectionType,
  type GraphQLArgument,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
} from 'graphql';
import { useTranslations } from 'next-intl';
import { Fragment, useState } from 'react';
import { Input } from '../ui/field.tsx';
import styles from './explorer.module.css';

interface Member {
  name: string;
  description?: string | null;
  type?: GraphQLType;
  args?: readonly GraphQLArgument[];
}

function membersOf(type: GraphQLNamedType): readonly Member[] {
  if (isEnumType(type)) return type.getValues();
  return 'getFields' in type ? Object.values<Member>(type.getFields()) : [];
}

function signatureOf({ args = [], type }: Member): string {
  const list = args.map((argument) => `${argument.name}: ${argument.type}`).join(', ');
  return (list && `(${list})`) + (type ? `: ${type}` : '');
}

/** Every type with its fields and their descriptions, the three roots first. */
export function SchemaReference({ schema }: { schema: GraphQLSchema }) {
  const t = useTranslations('explorer');
  const [search, setSearch] = useState('');
  const matches = ({ name }: Member) => name.toLowerCase().includes(search.trim().toLowerCase());
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  const types = [...new Set([...roots, ...Object.values(schema.getTypeMap())])].flatMap((type) => {
    if (!type || isIntrospectionType(type)) return [];
    const members = membersOf(type).filter((member) => matches(type) || matches(member));
    return matches(type) || members.length ? [{ type, members }] : [];
  });
  return (
    <div className={styles.scroll}>
      <Input
        type="search"
        aria-label={t('search')}
        placeholder={t('search')}
        onChange={({ target }) => setSearch(target.value)}
      />
      {!types.length && <p className={styles.definition}>{t('nothing')}</p>}
      {types.map(({ type, members }) => (
        <section key={type.name} lang="en" className={styles.definition}>
          <h2>{type.name}</h2>
          <p>{type.description}</p>
          <dl>
            {members.map((member) => (
              <Fragment key={member.name}>
                <dt>
                  <code>
                    <b>{member.name}</b>
                    {signatureOf(member)}
                  </code>
                </dt>
                <dd>{member.description}</dd>
              </Fragment>
            ))}
          </dl>
        </section>
      ))}
    </div>
  );
}
