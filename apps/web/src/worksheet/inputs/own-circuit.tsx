import { Simulator, type Circuit } from '@sintez/core/circuit';
import { answerCircuitOf, fieldOf, MAX_ANSWER_LENGTH } from '@sintez/coursework/worksheet';
import { useTranslations } from 'next-intl';
import { useDeferredValue, useMemo } from 'react';
import { Schematic } from '../../derivation/schematic.tsx';
import layout from '../../ui/layout.module.css';
import { Notice } from '../../ui/notice.tsx';
import type { InputProps } from '../sheet.ts';
import styles from './inputs.module.css';
import { reading } from './reading.ts';

/** A larger one would take too long to lay out at each key. */
const MAX_GATES = 300;

function valuesOn(circuit: Circuit, vector: string): Record<string, string> {
  const simulator = new Simulator(circuit);
  simulator.run([...vector].map(Number));
  const signals = [
    ...circuit.inputs.flatMap((name) => [name, `!${name}`]),
    ...circuit.gates.map(({ id }) => id),
  ];
  return Object.fromEntries(signals.map((signal) => [signal, `${simulator.read(signal) & 1}`]));
}

/** The circuit of an answer as the checker reads it, with the vector on which it fails written on its wires. */
export function OwnCircuit({ step, input, answer, attempt: { library }, verdict }: InputProps<'circuit'>) {
  const t = useTranslations('worksheet.circuit');
  const text = useDeferredValue(answer.text);
  const document = fieldOf(answer, 'document');
  const vector = verdict?.vector?.length === input.inputs.length ? verdict.vector : undefined;
  const content = useMemo(() => {
    if (!document && (!text.trim() || text.length > MAX_ANSWER_LENGTH)) return undefined;
    const answers = { [step.id]: { text, fields: { document } } };
    const own = reading(() => answerCircuitOf(step, { answers, library })).value;
    if (!own?.circuit.outputs.length) return undefined;
    const { circuit, signals } = own;
    const helpers = [...signals].filter(([name]) => !input.outputs.includes(name));
    const labels = Object.fromEntries(helpers.map(([name, signal]) => [signal, name]));
    return { circuit, labels, values: vector ? valuesOn(circuit, vector) : undefined };
  }, [step, input, text, document, library, vector]);

  if (!content) return null;
  if (content.circuit.gates.length > MAX_GATES)
    return <Notice tone="neutral">{t('tooLarge', { most: MAX_GATES })}</Notice>;
  const label = vector ? t('onVector', { vector, inputs: input.inputs.join(' ') }) : t('schematic');
  return (
    <figure className={styles.schematic}>
      <Schematic content={content} label={label} />
      {vector && <figcaption className={layout.muted}>{label}</figcaption>}
    </figure>
  );
}
