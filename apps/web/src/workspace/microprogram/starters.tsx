import { MICROPROGRAM_EXAMPLES, type MicroprogramExample } from '@sintez/coursework';
import { Cpu } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Localized } from '../../derivation/localized.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import layout from '../../ui/layout.module.css';
import styles from '../function/function.module.css';

/** What an empty microprogram shows in place of results. */
export function Starters({ onPick }: { onPick?(example: MicroprogramExample): void }) {
  const t = useTranslations('microprogram.start');
  return (
    <div className={styles.start}>
      <EmptyState icon={Cpu} title={t(onPick ? 'title' : 'viewerTitle')}>
        {onPick && t('text')}
      </EmptyState>
      {onPick &&
        MICROPROGRAM_EXAMPLES.map((example) => (
          <button key={example.id} type="button" onClick={() => onPick(example)}>
            <strong>
              <Localized content={example.title} />
            </strong>
            <span className={layout.muted}>
              <Localized content={example.summary} />
            </span>
          </button>
        ))}
    </div>
  );
}
