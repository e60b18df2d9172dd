import type { Diagnostic } from '@sintez/core/derivation';
import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Localized } from '../../derivation/localized.tsx';
import styles from './frame.module.css';
import type { CanvasNode } from './scene.ts';

const MAX_LISTED = 50;

/** By node, the gravest of the diagnostics that name it. */
export function looksOf(diagnostics: readonly Diagnostic[]): Map<string, CanvasNode['look']> {
  const looks = new Map<string, CanvasNode['look']>();
  for (const { severity, parts = [] } of diagnostics)
    for (const part of parts) if (looks.get(part) !== 'error') looks.set(part, severity);
  return looks;
}

interface Props {
  diagnostics: readonly Diagnostic[];
  reveal(nodes: readonly string[]): void;
}

/** Each selects the nodes at fault. */
export function NodeProblems({ diagnostics, reveal }: Props) {
  const t = useTranslations();
  return (
    <ul className={styles.problems} aria-label={t('workspace.problems')} tabIndex={0}>
      {diagnostics.slice(0, MAX_LISTED).map(({ severity, message, parts = [] }, index) => {
        const Icon = severity === 'error' ? CircleAlert : TriangleAlert;
        return (
          <li key={index} data-severity={severity}>
            <Icon size={15} role="img" aria-label={t(`workspace.severity.${severity}`)} />
            <button type="button" disabled={!parts.length} onClick={() => reveal(parts)}>
              <Localized content={message} />
            </button>
          </li>
        );
      })}
      {diagnostics.length > MAX_LISTED && (
        <li>{t('canvas.moreProblems', { count: diagnostics.length - MAX_LISTED })}</li>
      )}
      {!diagnostics.length && (
        <li>
          <CircleCheck size={15} />
          {t('canvas.noProblems')}
        </li>
      )}
    </ul>
  );
}
