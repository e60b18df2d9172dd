import {
  CIRCUIT_EXAMPLES,
  CONTROL_EXAMPLES,
  EXAMPLES,
  MICROPROGRAM_EXAMPLES,
  sourceIn,
} from '@sintez/coursework';
import { getLocale } from 'next-intl/server';
import { notFound } from 'next/navigation';
import { CircuitExamplePage } from '../../../examples/circuit-example-page.tsx';
import { ControlExamplePage } from '../../../examples/control-example-page.tsx';
import { CopyExampleButton } from '../../../examples/copy-example-button.tsx';
import { ExampleFrame } from '../../../examples/example-frame.tsx';
import { MicroprogramExamplePage } from '../../../examples/microprogram-example-page.tsx';
import { FunctionView } from '../../../workspace/function/function-view.tsx';

export default async function ExamplePage({ params }: { params: Promise<{ exampleId: string }> }) {
  const { exampleId } = await params;
  const circuit = CIRCUIT_EXAMPLES.find(({ id }) => id === exampleId);
  if (circuit) return <CircuitExamplePage example={circuit} />;
  const control = CONTROL_EXAMPLES.find(({ id }) => id === exampleId);
  if (control) return <ControlExamplePage example={control} />;
  const microprogram = MICROPROGRAM_EXAMPLES.find(({ id }) => id === exampleId);
  if (microprogram) return <MicroprogramExamplePage example={microprogram} />;
  const example = EXAMPLES.find(({ id }) => id === exampleId) ?? notFound();
  return (
    <ExampleFrame example={example} copyButton={<CopyExampleButton example={example} variant="primary" />}>
      <FunctionView source={sourceIn(example.source, await getLocale())} />
    </ExampleFrame>
  );
}
