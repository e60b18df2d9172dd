import type { Specification } from '@sintez/core/boolean';
import { signalTables, type Circuit } from '@sintez/core/circuit';
import { readFunctionText } from '@sintez/core/formats';
import type { Subject } from '../worksheet/task.ts';
import { canonicalChart, canonicalMachine } from './canonical-control.ts';
import { canonicalRows } from './canonical-function.ts';
import { canonicalProgram } from './canonical-program.ts';

/** FNV-1a of 64 bits: a canonical form is too long to store with each work. */
function digest(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (let at = 0; at < text.length; at++)
    hash = BigInt.asUintN(64, (hash ^ BigInt(text.charCodeAt(at))) * 0x100000001b3n);
  return hash.toString(16).padStart(16, '0');
}

const rowsOf = (tables: readonly string[]) =>
  Array.from(tables[0]!, (_, row) => tables.map((table) => table[row]).join(''));

const functionRows = ({ outputs }: Specification) => rowsOf(outputs.map(({ table }) => table));

/** Each row has the outputs, and then what the gates give, in no order. Inverters are left out, as inputs may be inverted. */
function circuitRows(circuit: Circuit): string[] {
  const gates = circuit.gates.filter(({ type }) => type !== 'not');
  const ends = circuit.outputs.map(({ signal }) => signal);
  return rowsOf(signalTables(circuit, [...ends, ...gates.map(({ id }) => id)])).map((values) => {
    const inner = gates.map(({ type }, at) => type + values[ends.length + at]);
    return values.slice(0, ends.length) + inner.sort().join('');
  });
}

function canonicalOf(subject: Subject): string {
  switch (subject.kind) {
    case 'function':
      return canonicalRows(functionRows(readFunctionText(subject.source)));
    case 'circuit':
      return canonicalRows(circuitRows(subject.circuit));
    case 'automaton':
      return canonicalMachine(subject.machine);
    case 'gsa':
      return canonicalChart(subject.chart);
    case 'microprogram':
      return canonicalProgram(subject.source);
  }
}

/** The same for subjects that differ only by names, or by the order and polarity of their inputs. */
export const fingerprintOf = (subject: Subject): string => digest(canonicalOf(subject));

/** The same for subjects that are alike as they stand. Functions are compared by their tables. */
export const identityOf = (subject: Subject): string =>
  subject.kind === 'function'
    ? functionRows(readFunctionText(subject.source)).join()
    : JSON.stringify(subject);
