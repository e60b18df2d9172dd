import { plainText } from '@sintez/core/derivation';
import { deriveControl, type ControlExample } from '@sintez/coursework';
import { useLocale } from 'next-intl';
import { DerivationView } from '../derivation/derivation-view.tsx';
import { CopyControlButton } from './copy-control-button.tsx';
import { ExampleFrame } from './example-frame.tsx';

export function ControlExamplePage({ example }: { example: ControlExample }) {
  const { id, title, subject, options } = example;
  const name = plainText(title, useLocale());
  return (
    <ExampleFrame
      example={example}
      copyButton={<CopyControlButton id={id} name={name} subject={subject} variant="primary" />}
    >
      <DerivationView derivation={deriveControl(subject, options)} />
    </ExampleFrame>
  );
}
