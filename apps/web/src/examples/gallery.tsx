import {
  CIRCUIT_EXAMPLES,
  CONTROL_EXAMPLES,
  EXAMPLES,
  MICROPROGRAM_EXAMPLES,
  sourceIn,
} from '@sintez/coursework';
import { useLocale, useTranslations } from 'next-intl';
import { CircuitThumbnail } from './circuit-pictures.tsx';
import { ControlThumbnail } from './control-thumbnail.tsx';
import { CopyCircuitButton } from './copy-circuit-button.tsx';
import { CopyControlButton } from './copy-control-button.tsx';
import { CopyExampleButton } from './copy-example-button.tsx';
import { CopyMicroprogramButton } from './copy-microprogram-button.tsx';
import { ExampleCards } from './example-cards.tsx';
import styles from './gallery.module.css';
import { MicroprogramSample } from './microprogram-text.tsx';
import { SourceSample } from './source-sample.tsx';

export function Gallery() {
  const t = useTranslations('examples');
  const locale = useLocale();
  return (
    <>
      <ExampleCards
        title={t('title')}
        lead={t('lead')}
        examples={EXAMPLES}
        picture={({ source }) => (
          <div className={styles.sample}>
            <SourceSample source={sourceIn(source, locale)} lines={3} />
          </div>
        )}
        action={(example) => <CopyExampleButton example={example} size="sm" />}
      />
      <ExampleCards
        title={t('circuits')}
        lead={t('circuitsLead')}
        examples={CIRCUIT_EXAMPLES}
        picture={({ diagram }) => <CircuitThumbnail diagram={diagram} />}
        action={({ id, diagram }, name) => (
          <CopyCircuitButton id={id} name={name} diagram={diagram} size="sm" />
        )}
      />
      <ExampleCards
        title={t('controls')}
        lead={t('controlsLead')}
        examples={CONTROL_EXAMPLES}
        picture={(example) => <ControlThumbnail example={example} />}
        action={({ id, subject }, name) => (
          <CopyControlButton id={id} name={name} subject={subject} size="sm" />
        )}
      />
      <ExampleCards
        title={t('microprograms')}
        lead={t('microprogramsLead')}
        examples={MICROPROGRAM_EXAMPLES}
        picture={(example) => (
          <div className={styles.sample}>
            <MicroprogramSample source={example.sourceIn(locale)} />
          </div>
        )}
        action={(example, name) => (
          <CopyMicroprogramButton id={example.id} name={name} source={example.sourceIn(locale)} size="sm" />
        )}
      />
    </>
  );
}
