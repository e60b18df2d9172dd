'use client';

import { plainText } from '@sintez/core/derivation';
import { variantSource } from '@sintez/coursework/variants';
import { useLocale, useTranslations } from 'next-intl';
import Link from 'next/link';
import { CopyButton } from '../projects/copy-button.tsx';
import { Section } from '../shell/page.tsx';
import { Card } from '../ui/card.tsx';
import { VariantPicker } from './variant-picker.tsx';

export function VariantSection() {
  const t = useTranslations('variants');
  const locale = useLocale();
  return (
    <Section title={t('title')} lead={t('lead')}>
      <Card>
        <VariantPicker
          actions={(variant) => (
            <>
              <Link href={`/variants/${variant.id}`} prefetch={false}>
                {t('view')}
              </Link>
              <CopyButton
                name={plainText(variant.title, locale)}
                source={variantSource(variant, locale)}
                path={`/variants/${variant.id}`}
                variant="primary"
              >
                {t('open')}
              </CopyButton>
            </>
          )}
        />
      </Card>
    </Section>
  );
}
