import { plainText } from '@sintez/core/derivation';
import { findVariant, variantSource } from '@sintez/coursework/variants';
import { getLocale, getTranslations } from 'next-intl/server';
import { notFound } from 'next/navigation';
import { CopyButton } from '../../../../projects/copy-button.tsx';
import { Page, Section } from '../../../../shell/page.tsx';
import { Card } from '../../../../ui/card.tsx';
import { FunctionView } from '../../../../workspace/function/function-view.tsx';

export default async function VariantPage({ params }: { params: Promise<{ bank: string; number: string }> }) {
  const { bank, number } = await params;
  const variant = findVariant(`${bank}/${number}`) ?? notFound();
  const locale = await getLocale();
  const t = await getTranslations('variants');
  const [name, source] = [plainText(variant.title, locale), variantSource(variant, locale)];
  const copy = (
    <CopyButton name={name} source={source} path={`/variants/${variant.id}`} variant="primary">
      {t('open')}
    </CopyButton>
  );
  return (
    <Page>
      <Section main title={name} back={{ href: '/', label: t('title') }} actions={copy}>
        <Card>
          <FunctionView source={source} />
        </Card>
      </Section>
    </Page>
  );
}
