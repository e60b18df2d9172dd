import { InputError, refuse } from '@sintez/core/derivation';
import { checkChart, type Chart } from '@sintez/core/gsa';
import { chartOfProgram, readProgram } from '@sintez/core/microcode';
import { machineOf } from '@sintez/core/sketch';
import type { ControlSubject } from '@sintez/coursework';
import type { Content } from '../documents/kinds/kind.ts';
import { controlMessages } from './messages.ts';

export const isControl = ({ kind }: { kind: string }): boolean =>
  ['AUTOMATON', 'GSA', 'MICROPROGRAM'].includes(kind);

/** Its places are dropped, so that moving a vertex does not make a search new. */
export function validChart({ vertices, shifts }: Chart): Chart {
  const chart = { vertices: vertices.map((vertex) => ({ ...vertex, x: 0, y: 0 })), shifts };
  const [error, ...more] = checkChart(chart).filter(({ severity }) => severity === 'error');
  if (error) throw new InputError(error, ...more);
  return chart;
}

/** What a document means to the methods. One with errors, or of another kind, is refused. */
export function subjectOf({ snapshot, title }: Content): ControlSubject {
  if (snapshot.kind === 'AUTOMATON') return { machine: machineOf(snapshot) };
  if (snapshot.kind === 'MICROPROGRAM')
    return { chart: validChart(chartOfProgram(readProgram(snapshot.source)).chart) };
  return snapshot.kind === 'GSA'
    ? { chart: validChart(snapshot) }
    : refuse(controlMessages.notControl({ title }));
}
