import clsx from 'clsx';
import { ArrowLeft } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import layout from '../ui/layout.module.css';
import { PageTitle } from './page-title.tsx';
import styles from './page.module.css';

export function Page({ narrow, children }: { narrow?: boolean; children: ReactNode }) {
  return <div className={clsx(styles.page, narrow && styles.narrow)}>{children}</div>;
}

interface SectionProps {
  title: string;
  /** The first section of a page gives the page its heading and its title. */
  main?: boolean;
  back?: { href: string; label: string };
  lead?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Section({ title, main, back, lead, actions, children }: SectionProps) {
  const Heading = main ? 'h1' : 'h2';
  return (
    <section className={styles.section}>
      {main && <PageTitle>{title}</PageTitle>}
      <div className={styles.heading}>
        <div className={styles.words}>
          {back && (
            <Link href={back.href} className={styles.back}>
              <ArrowLeft size={14} />
              {back.label}
            </Link>
          )}
          <Heading>{title}</Heading>
          {lead && <div className={styles.lead}>{lead}</div>}
        </div>
        {actions && <div className={layout.wrap}>{actions}</div>}
      </div>
      {children}
    </section>
  );
}

/** A page with one thing to do on it. */
export function SoloPage({
  title,
  footer,
  children,
}: {
  title: string;
  footer?: ReactNode;
  children: ReactNode;
}) {
  return (
    <div className={styles.solo}>
      <PageTitle>{title}</PageTitle>
      <div className={styles.sheet}>
        <h1>{title}</h1>
        {children}
      </div>
      {footer && <p className={styles.footer}>{footer}</p>}
    </div>
  );
}
