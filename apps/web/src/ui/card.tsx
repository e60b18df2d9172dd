import clsx from 'clsx';
import Link from 'next/link';
import type { ComponentProps } from 'react';
import styles from './card.module.css';

export function Card({ className, ...rest }: ComponentProps<'div'>) {
  return <div className={clsx(styles.card, className)} {...rest} />;
}

/** Makes the whole card around it clickable. */
export function CardLink(props: ComponentProps<typeof Link>) {
  return <Link className={styles.link} {...props} />;
}
