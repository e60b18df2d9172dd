import type { ComponentProps } from 'react';
import styles from './avatar.module.css';

/** Each carries white letters in both themes. */
const COLORS = ['#c2410c', '#2563c9', '#237a3b', '#8b3fb8', '#8f6400', '#0b7484', '#bb2a68', '#5b54c7'];

export function personColor(id: string): string {
  const hash = [...id].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 65521, 0);
  return COLORS[hash % COLORS.length]!;
}

const initialsOf = (name: string) =>
  name
    .trim()
    .split(/\s+/, 2)
    .map(([first]) => first)
    .join('')
    .toUpperCase();

export function Avatar({
  id,
  name,
  size = 28,
  ...rest
}: ComponentProps<'span'> & { id: string; name: string; size?: number }) {
  const style = { width: size, height: size, fontSize: size * 0.4, background: personColor(id) };
  return (
    <span
      role="img"
      aria-label={name}
      className={styles.avatar}
      style={style}
      data-initials={initialsOf(name)}
      {...rest}
    />
  );
}
