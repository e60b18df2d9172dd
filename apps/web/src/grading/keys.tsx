import { Keyboard } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { IconButton } from '../ui/button.tsx';
import { Popover } from '../ui/popover.tsx';
import styles from './review.module.css';

const KEYS = {
  student: ['J', 'K'],
  step: ['N', 'P'],
  fault: ['F'],
  rule: ['1', '2', '3'],
  unrule: ['0'],
  accept: ['A'],
  score: ['S'],
  comment: ['C'],
  rework: ['R'],
  leave: ['Esc'],
};

/** A button's key, for the eye: `aria-keyshortcuts` tells a screen reader. */
export const KeyHint = ({ children }: { children: string }) => (
  <span aria-hidden className={styles.key}>
    {children}
  </span>
);

export function KeyList() {
  const t = useTranslations('grading.keys');
  return (
    <Popover label={t('title')} trigger={<IconButton icon={Keyboard} label={t('title')} />}>
      <dl className={styles.keys}>
        {(Object.keys(KEYS) as (keyof typeof KEYS)[]).map((name) => (
          <div key={name}>
            <dt>
              {KEYS[name].map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{t(name)}</dd>
          </div>
        ))}
      </dl>
    </Popover>
  );
}
