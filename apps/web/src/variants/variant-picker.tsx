import { plainText } from '@sintez/core/derivation';
import { BANKS, variantsOf, variantSource, type Variant } from '@sintez/coursework/variants';
import { SearchX } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useMemo, useState, type ReactNode } from 'react';
import { EmptyState } from '../ui/empty-state.tsx';
import { Input } from '../ui/field.tsx';
import { Segmented } from '../ui/segmented.tsx';
import { HighlightedLine } from '../workspace/function/text/highlighted-line.tsx';
import { VariantList } from './variant-list.tsx';
import { VariantTask } from './variant-task.tsx';
import styles from './variants.module.css';

/** The banks, and a preview of one variant with the buttons that `actions` gives for it. */
export function VariantPicker({ actions }: { actions(variant: Variant): ReactNode }) {
  const t = useTranslations('variants');
  const locale = useLocale();
  const [bank, setBank] = useState(BANKS[0]!.id);
  const [typed, setTyped] = useState('');
  const variants = useMemo(() => variantsOf(bank), [bank]);
  const chosen = variants[Number(typed || 1) - 1];
  const lines = chosen && variantSource(chosen, locale).match(/^[^#\n].*/gm);
  return (
    <div className={styles.picker}>
      <div className={styles.bar}>
        <label className={styles.search}>
          {t('number')}
          <Input
            inputMode="numeric"
            autoComplete="off"
            placeholder={`1–${variants.length}`}
            value={typed}
            aria-invalid={!chosen}
            onChange={({ target }) => setTyped(target.value.replace(/\D/g, '').slice(0, 4))}
            onFocus={({ target }) => target.select()}
          />
        </label>
        <Segmented
          label={t('bank')}
          value={bank}
          onChange={setBank}
          options={BANKS.map(({ id, title }) => ({ value: id, label: plainText(title, locale) }))}
        />
      </div>
      <div className={styles.panes}>
        <VariantList variants={variants} chosen={chosen} onChoose={(number) => setTyped(String(number))} />
        {chosen ? (
          <div className={styles.preview}>
            <div className={styles.sheet} tabIndex={0} role="region" aria-label={t('preview')}>
              <VariantTask variant={chosen} />
              <div className={styles.source}>
                {lines?.map((line, at) => (
                  <div key={at}>
                    <HighlightedLine line={line} />
                  </div>
                ))}
              </div>
            </div>
            <div className={styles.footer}>
              <cite>{plainText(chosen.credit, locale)}</cite>
              {actions(chosen)}
            </div>
          </div>
        ) : (
          <EmptyState icon={SearchX} title={t('none', { number: typed })}>
            {t('noneText', { size: variants.length })}
          </EmptyState>
        )}
      </div>
    </div>
  );
}
