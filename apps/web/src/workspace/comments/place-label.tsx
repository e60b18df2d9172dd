import type { LinePin } from '@sintez/documents';
import { FileText, MapPin, Unlink } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { createContext, use } from 'react';
import styles from './comments.module.css';
import { useComments, type Place } from './comments.ts';

/** The number that a pinned line has now. */
export const LineOf = createContext<(pin: LinePin) => number | undefined>(() => undefined);

/** Says what a thread is about, and whether that is still there. */
export function PlaceLabel({ place: { partId, partName, pin }, onClick }: { place: Place; onClick(): void }) {
  const t = useTranslations('comments');
  const { partNames } = useComments();
  const line = pin && use(LineOf)(pin);
  const gone = pin ? !line : Boolean(partId && partNames && !partNames.has(partId));
  const Icon = gone ? Unlink : pin || partId ? MapPin : FileText;

  function words(): string {
    if (pin) return line ? t('line', { line }) : t('lineGone');
    if (!partId) return t('wholeDocument');
    return gone ? t('partGone', { name: partName ?? '' }) : (partNames?.get(partId) ?? partName ?? '');
  }

  return (
    <button type="button" className={styles.place} data-gone={gone || undefined} onClick={onClick}>
      <Icon size={14} />
      <span>{words()}</span>
    </button>
  );
}

export const Quote = ({ place: { pin } }: { place: Place }) =>
  pin && <blockquote className={styles.quote}>{pin.quote}</blockquote>;
