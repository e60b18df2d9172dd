import type { Specification } from '../boolean/specification.ts';
import { lettersOf } from '../boolean/cube.ts';
import { measured, type Circuit, type Gate, type Netlist, type Signal } from '../circuit/circuit.ts';
import { gatePrefix } from '../circuit/names.ts';
import { signalTables } from '../circuit/simulate.ts';
import { MAX_COVER_INPUTS, MAX_COVER_OUTPUTS } from '../cubes/pla.ts';
import { refuse } from '../derivation/diagnostic.ts';
import type { Pla } from '../formats/pla.ts';
import { messages } from './messages.ts';

/** The most gate inputs of a circuit, or literals and output marks of a PLA. */
const MAX_NETWORK_PINS = 200_000;
const MAX_LEVELS = 1000;

export type LargeSource = { pla: Pla } | { circuit: Circuit };

/** What a result is checked against: the source gate for gate, and for each output a signal that is 1 where it matters. */
export interface Reference extends Netlist {
  cares: Signal[];
}

function referenceOfPla({ type, inputs, outputs, cubes }: Pla): Reference {
  const prefix = gatePrefix([...inputs, ...outputs]);
  const gates: Gate[] = [];
  function gate(type: 'and' | 'or' | 'nor', pins: Signal[]): Signal {
    if (!pins.length) return type === 'or' ? '0' : '1';
    const id = prefix + gates.length;
    gates.push({ id, type, inputs: pins });
    return id;
  }
  const terms = cubes.map(({ input }) =>
    gate(
      'and',
      inputs.flatMap((name, at) => (input[at] === 'X' ? [] : input[at] === '1' ? name : `!${name}`)),
    ),
  );
  const marked = (output: number, marks: string) =>
    terms.filter((_, cube) => marks.includes(cubes[cube]!.output[output]!));
  const cares = outputs.map((_, at) => {
    const bound = gate('nor', marked(at, 'd'));
    return type.includes('r') ? gate('and', [bound, gate('or', marked(at, '01'))]) : bound;
  });
  return {
    inputs: [...inputs],
    outputs: outputs.map((name, at) => ({ name, signal: gate('or', marked(at, '1')) })),
    gates,
    flipFlops: [],
    cares,
  };
}

function checkSize({ inputs, outputs }: Pla | Netlist, cost: number): void {
  if (inputs.length > MAX_COVER_INPUTS || outputs.length > MAX_COVER_OUTPUTS)
    refuse(messages.tooManyPorts({ inputs: MAX_COVER_INPUTS, outputs: MAX_COVER_OUTPUTS }));
  if (cost > MAX_NETWORK_PINS) refuse(messages.tooLarge({ cost, most: MAX_NETWORK_PINS }));
}

/** Refuses a source past the limits. */
export function referenceOf(source: LargeSource): Reference {
  if ('pla' in source) {
    const { pla } = source;
    checkSize(
      pla,
      pla.cubes.reduce(
        (sum, { input, output }) => sum + lettersOf(input) + output.replaceAll('~', '').length,
        0,
      ),
    );
    return referenceOfPla(pla);
  }
  const circuit = measured(source.circuit);
  if (circuit.flipFlops.length) refuse(messages.sequential());
  checkSize(circuit, circuit.cost);
  if (circuit.delay > MAX_LEVELS) refuse(messages.tooDeep({ levels: circuit.delay, most: MAX_LEVELS }));
  return { ...circuit, cares: circuit.outputs.map(() => '1') };
}

export function tablesOf(reference: Reference): Specification {
  const { inputs, outputs, cares } = reference;
  const tables = signalTables(reference, [...outputs.map(({ signal }) => signal), ...cares]);
  return {
    inputs,
    outputs: outputs.map(({ name }, at) => ({
      name,
      table: tables[at]!.replace(/./g, (value, row: number) =>
        tables[outputs.length + at]![row] === '1' ? value : 'd',
      ),
    })),
  };
}
