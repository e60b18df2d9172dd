import { useTranslations } from 'next-intl';
import { Avatar } from '../../ui/avatar.tsx';
import { Tooltip } from '../../ui/tooltip.tsx';
import styles from './live.module.css';
import type { Person } from './presence.ts';

const MAX_FACES = 5;

/** Who else is here, each person once. */
export function Faces({ people }: { people: readonly Person[] }) {
  const t = useTranslations('workspace');
  const distinct = [...new Map(people.map((person) => [person.id, person])).values()];
  const rest = distinct.slice(MAX_FACES);
  if (!distinct.length) return null;
  return (
    <ul className={styles.faces} aria-label={t('here')}>
      {distinct.slice(0, MAX_FACES).map(({ id, name }) => (
        <Tooltip key={id} content={name}>
          <li>
            <Avatar id={id} name={name} />
          </li>
        </Tooltip>
      ))}
      {rest.length > 0 && (
        <li className={styles.more} title={rest.map(({ name }) => name).join(', ')}>
          +{rest.length}
        </li>
      )}
    </ul>
  );
}
