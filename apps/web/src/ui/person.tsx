import type { ReactNode } from 'react';
import { Avatar } from './avatar.tsx';
import styles from './person.module.css';

export function Person({
  person: { id, name },
  detail,
}: {
  person: { id: string; name: string };
  detail?: ReactNode;
}) {
  return (
    <span className={styles.person}>
      <Avatar id={id} name={name} aria-hidden />
      <span className={styles.words}>
        <span className={styles.name}>{name}</span>
        {detail && <span className={styles.detail}>{detail}</span>}
      </span>
    </span>
  );
}
