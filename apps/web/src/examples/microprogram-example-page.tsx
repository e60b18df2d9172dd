import { plainText, type Derivation } from '@sintez/core/derivation';
import { readProgram } from '@sintez/core/microcode';
import { deriveMicroprogram, type MicroprogramExample } from '@sintez/coursework';
import { useLocale } from 'next-intl';
import { DerivationView } from '../derivation/derivation-view.tsx';
import { CopyMicroprogramButton } from './copy-microprogram-button.tsx';
import { ExampleFrame } from './example-frame.tsx';
import { MicroprogramListing } from './microprogram-text.tsx';

const workings = new Map<string, Derivation>();

/** An example never changes, so its twelve devices are built once. */
function workingOf({ id, source, inputs }: MicroprogramExample): Derivation {
  if (!workings.has(id)) workings.set(id, deriveMicroprogram(readProgram(source), { run: { inputs } }));
  return workings.get(id)!;
}

export function MicroprogramExamplePage({ example }: { example: MicroprogramExample }) {
  const { id, title } = example;
  const locale = useLocale();
  const [name, source] = [plainText(title, locale), example.sourceIn(locale)];
  return (
    <ExampleFrame
      example={example}
      copyButton={<CopyMicroprogramButton id={id} name={name} source={source} variant="primary" />}
    >
      <MicroprogramListing source={source} />
      <DerivationView derivation={workingOf(example)} />
    </ExampleFrame>
  );
}
