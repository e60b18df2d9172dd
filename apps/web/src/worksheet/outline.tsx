import { useReactiveVar } from '@apollo/client/react';
import type { Step } from '@sintez/coursework/worksheet';
import { MessageSquare } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { createPortal } from 'react-dom';
import { Localized } from '../derivation/localized.tsx';
import layout from '../ui/layout.module.css';
import { onPlainClick } from '../ui/plain-click.ts';
import { addressWith } from '../ui/use-query-string.ts';
import { outlineSlot } from '../workspace/documents/document-list.tsx';
import { PaneHeader } from '../workspace/frame/panes.tsx';
import type { Peer } from '../workspace/live/presence.ts';
import type { ShownVerdict } from './sheet.ts';
import { commentsOn, type Standing } from './standing.tsx';
import { StatusIcon } from './status.tsx';
import { isAtStep } from './use-editing.ts';
import styles from './worksheet.module.css';

interface Props {
  steps: readonly Step[];
  current: Step;
  verdicts: readonly ShownVerdict[];
  standing: Standing;
  peers: readonly Peer[];
  onOpen(step: string): void;
}

const DONE = ['CORRECT', 'FOLLOWS', 'ANSWERED'];

const reveal = (link: HTMLElement | null) => link?.scrollIntoView({ block: 'nearest' });

/** The steps with their statuses, under the project's documents. */
export function Outline({ steps, current, verdicts, standing, peers, onOpen }: Props) {
  const t = useTranslations('worksheet');
  const slot = useReactiveVar(outlineSlot);
  if (!slot) return null;

  return createPortal(
    <>
      <PaneHeader title={t('steps')}>
        {t('done', {
          done: verdicts.filter(({ status }) => DONE.includes(status)).length,
          all: steps.length,
        })}
      </PaneHeader>
      <ol className={styles.outline} aria-label={t('steps')}>
        {steps.map(({ id, title }, at) => (
          <li key={id}>
            <a
              ref={id === current.id ? reveal : undefined}
              href={addressWith({ step: id })}
              aria-current={id === current.id ? 'step' : undefined}
              onClick={(event) => onPlainClick(event, () => onOpen(id))}
            >
              <small>{at + 1}</small>
              <span className={layout.grow}>
                <Localized content={title} />
              </span>
              {peers
                .filter((peer) => isAtStep(peer, id))
                .map(({ tab, name, color }) => (
                  <span
                    key={tab}
                    role="img"
                    aria-label={name}
                    title={name}
                    className={styles.peer}
                    style={{ background: color }}
                  />
                ))}
              {commentsOn(standing, id).length > 0 && (
                <MessageSquare size={14} role="img" aria-label={t('commented')} />
              )}
              <StatusIcon status={verdicts.find(({ step }) => step === id)?.status ?? 'EMPTY'} />
            </a>
          </li>
        ))}
      </ol>
    </>,
    slot,
  );
}
