'use client';

import { useTranslations } from 'next-intl';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { useSession } from '../account/viewer.tsx';
import { ButtonLink } from '../ui/button.tsx';
import { AccountMenu } from './account-menu.tsx';
import styles from './frame.module.css';
import { Preferences } from './preferences.tsx';

const PLACES = [
  { name: 'projects', href: '/', within: /^\/($|projects|examples)/ },
  { name: 'courses', href: '/courses', within: /^\/(courses|submissions)/ },
  { name: 'users', href: '/admin/users', within: /^\/admin/ },
  { name: 'explorer', href: '/explorer', within: /^\/explorer/ },
] as const;

/** The top bar, and the page under it. */
export function Frame({ children }: { children: ReactNode }) {
  const t = useTranslations('shell');
  const path = usePathname();
  const { viewer } = useSession();
  const places = viewer
    ? PLACES.filter(({ name }) => name !== 'users' || viewer.role === 'ADMINISTRATOR')
    : [];
  return (
    <>
      <header className={styles.bar}>
        <a href="#content" className={styles.skip}>
          {t('skip')}
        </a>
        <Link href="/" aria-label="Sintez" className={styles.brand}>
          <svg
            width="30"
            height="24"
            viewBox="0 0 30 24"
            fill="none"
            stroke="currentColor"
            strokeWidth="2"
            aria-hidden
          >
            <path d="M7 2h13v20H7zM0 8h7M0 16h7M23 12h7" />
            <circle cx="20" cy="12" r="3.2" fill="var(--surface)" />
          </svg>
          <span>Sintez</span>
        </Link>
        <nav aria-label={t('navigation')} className={styles.links}>
          {places.map(({ name, href, within }) => (
            <Link key={name} href={href} aria-current={within.test(path) || undefined}>
              {t(name)}
            </Link>
          ))}
        </nav>
        <Preferences />
        {viewer && <AccountMenu viewer={viewer} />}
        {viewer === null && !path.startsWith('/sign-') && (
          <ButtonLink
            href={
              path.startsWith('/examples/') ? { pathname: '/sign-in', query: { next: path } } : '/sign-in'
            }
          >
            {t('signIn')}
          </ButtonLink>
        )}
      </header>
      <main id="content" tabIndex={-1} className={styles.main}>
        {children}
      </main>
    </>
  );
}
