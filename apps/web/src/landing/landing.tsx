import { readFunctionText } from '@sintez/core/formats';
import type { Block, Section } from '@sintez/core/derivation';
import { deriveFunction, EXAMPLES, sourceIn } from '@sintez/coursework';
import { useLocale, useTranslations } from 'next-intl';
import { Gallery } from '../examples/gallery.tsx';
import { SourceSample } from '../examples/source-sample.tsx';
import { PageTitle } from '../shell/page-title.tsx';
import { Page } from '../shell/page.tsx';
import { ButtonLink } from '../ui/button.tsx';
import layout from '../ui/layout.module.css';
import { VariantSection } from '../variants/variant-section.tsx';
import styles from './landing.module.css';
import { Working } from './working.tsx';

const FEATURES = ['together', 'steps', 'verified', 'marks'] as const;

const blocksOf = ({ blocks, sections = [] }: Section): Block[] => [...blocks, ...sections.flatMap(blocksOf)];

const example = EXAMPLES[0]!;
const blocks = deriveFunction(readFunctionText(example.source)).sections.flatMap(blocksOf);
const [map, cover] = blocks.slice(blocks.findIndex(({ kind }) => kind === 'map'));

export function Landing() {
  const t = useTranslations('landing');
  const locale = useLocale();
  return (
    <>
      <PageTitle />
      <div className={styles.band}>
        <div className={styles.hero}>
          <div className={styles.pitch}>
            <p className={styles.eyebrow}>{t('eyebrow')}</p>
            <h1>{t.rich('title', { em: (text) => <em>{text}</em> })}</h1>
            <p className={styles.lead}>{t('lead')}</p>
            <div className={layout.wrap}>
              <ButtonLink href="/sign-up" variant="primary" size="lg">
                {t('start')}
              </ButtonLink>
              <ButtonLink href={`/examples/${example.id}`} size="lg">
                {t('look')}
              </ButtonLink>
            </div>
          </div>
          <div className={styles.specimen}>
            <div className={styles.source}>
              <SourceSample source={sourceIn(example.source, locale)} lines={2} />
            </div>
            {map?.kind === 'map' && cover?.kind === 'formula' && (
              <Working map={map} formula={cover.formula} />
            )}
          </div>
        </div>
      </div>
      <Page>
        <ol className={styles.features}>
          {FEATURES.map((name) => (
            <li key={name}>
              <h2>{t(`features.${name}.title`)}</h2>
              <p>{t(`features.${name}.text`)}</p>
            </li>
          ))}
        </ol>
        <VariantSection />
        <Gallery />
      </Page>
    </>
  );
}
