import { plainText } from '@sintez/core/derivation';
import type { CircuitExample } from '@sintez/coursework';
import { useLocale } from 'next-intl';
import { DerivationView } from '../derivation/derivation-view.tsx';
import { CircuitPicture } from './circuit-pictures.tsx';
import { CopyCircuitButton } from './copy-circuit-button.tsx';
import { ExampleFrame } from './example-frame.tsx';

export function CircuitExamplePage({ example }: { example: CircuitExample }) {
  const { id, title, diagram, derive } = example;
  const name = plainText(title, useLocale());
  return (
    <ExampleFrame
      example={example}
      copyButton={<CopyCircuitButton id={id} name={name} diagram={diagram} variant="primary" />}
    >
      <CircuitPicture diagram={diagram} />
      <DerivationView derivation={derive()} />
    </ExampleFrame>
  );
}
