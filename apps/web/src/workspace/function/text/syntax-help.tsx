import { CircleHelp } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { IconButton } from '../../../ui/button.tsx';
import { Popover } from '../../../ui/popover.tsx';
import { HighlightedLine } from './highlighted-line.tsx';
import styles from './text.module.css';

const TOPICS = [
  'condition',
  'dontCare',
  'formula',
  'rows',
  'cell',
  'inputs',
  'helper',
  'bus',
  'number',
  'several',
] as const;

export function SyntaxHelp() {
  const t = useTranslations('function.help');
  return (
    <Popover label={t('title')} trigger={<IconButton size="sm" icon={CircleHelp} label={t('title')} />}>
      <dl className={styles.help}>
        {TOPICS.map((topic) => (
          <div key={topic}>
            <dt>
              <HighlightedLine line={t(`${topic}.code`)} />
            </dt>
            <dd>{t(`${topic}.text`)}</dd>
          </div>
        ))}
      </dl>
    </Popover>
  );
}
