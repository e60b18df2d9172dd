import { plainText } from '@sintez/core/derivation';
import { CIRCUIT_EXAMPLES, CONTROL_EXAMPLES, EXAMPLES, MICROPROGRAM_EXAMPLES } from '@sintez/coursework';
import { getLocale, getTranslations } from 'next-intl/server';
import { notFound } from 'next/navigation';
import { CircuitExamplePage } from '../../../examples/circuit-example-page.tsx';
import { ControlExamplePage } from '../../../examples/control-example-page.tsx';
import { CopyExampleButton } from '../../../examples/copy-example-button.tsx';
import { MicroprogramExamplePage } from '../../../examples/microprogram-example-page.tsx';
import { Page, Section } from '../../../shell/page.tsx';
import { Card } from '../../../ui/card.tsx';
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
  const locale = await getLocale();
  const t = await getTranslations('examples');
  return (
    <Page>
      <Section
        main
        title={plainText(example.title, locale)}
        back={{ href: '/', label: t('title') }}
        lead={
          <>
            {plainText(example.summary, locale)}
            <br />
            {example.credit && <cite>{plainText(example.credit, locale)}</cite>}
          </>
        }
        actions={<CopyExampleButton example={example} variant="primary" />}
      >
        <Card>
          <FunctionView source={example.source} />
        </Card>
      </Section>
    </Page>
  );
}
