import { coverFormula, forEachRow, type Cube } from '../../boolean/cube.ts';
import type { Formula } from '../../boolean/formula.ts';
import { notationOf } from '../../boolean/formula-notation.ts';
import { vectorOf, type Specification, type TruthTable } from '../../boolean/specification.ts';
import { verified } from '../../circuit/check.ts';
import { quineCost, type Gate } from '../../circuit/circuit.ts';
import { renumbered } from '../../circuit/edit.ts';
import { DEFAULT_TARGET } from '../../circuit/target.ts';
import { say, type Box, type Section } from '../../derivation/blocks.ts';
import { commaList, row, symbol, text } from '../../derivation/notation.ts';
import { minimize } from '../../two-level/minimize.ts';
import { drawingBlocks, type Analysis } from '../derive/circuit.ts';
import { GraphBuilder } from '../graph/builder.ts';
import { netlistOf } from '../graph/netlist.ts';
import type { Route } from '../textbook.ts';
import { messages } from './messages.ts';

const MAX_INPUTS = 8;

/** The minimal DNF of what is left of a function when the address inputs have the digits of `code`. */
function residual(
  table: TruthTable,
  inputs: readonly string[],
  address: readonly number[],
  code: string,
): Formula {
  const cube: Cube = inputs.map((_, input) => code[address.indexOf(input)] ?? 'X').join('');
  let part = '';
  forEachRow(cube, (at) => (part += table[at]));
  return coverFormula(
    minimize(part).cubes,
    inputs.filter((_, input) => !address.includes(input)),
    'dnf',
  );
}

/** The multiplexers are written out as gates, so that the usual checker can verify the circuit, and drawn as boxes. */
function build(
  specification: Specification,
  address: readonly string[],
  codes: readonly string[],
  residuals: readonly Formula[][],
) {
  const { inputs, outputs } = specification;
  const builder = new GraphBuilder(inputs.length, DEFAULT_TARGET);
  const signals = builder.define(inputs, []);
  const graph = builder.finish(residuals.flat().map((formula) => builder.formula(formula, signals)));
  const feeding = netlistOf(
    graph,
    { inputs, outputs: residuals.flatMap((own, output) => own.map(() => outputs[output]!)) },
    DEFAULT_TARGET,
  );
  const dataOf = (output: number, place: number) => feeding.outputs[output * codes.length + place]!.signal;
  const selecting = outputs.flatMap((_, output): Gate[] => {
    const terms = codes.map((code, place): Gate => ({
      id: `#${output}#${place}`,
      type: 'and',
      inputs: [
        dataOf(output, place),
        ...address.map((name, digit) => (code[digit] === '1' ? name : `!${name}`)),
      ],
    }));
    return [...terms, { id: `#${output}`, type: 'or', inputs: terms.map(({ id }) => id) }];
  });
  const netlist = {
    ...feeding,
    gates: [...feeding.gates, ...selecting],
    outputs: outputs.map(({ name }, output) => ({ name, signal: `#${output}` })),
  };
  const circuit = verified(renumbered(netlist), specification, DEFAULT_TARGET);
  const boxes = circuit.outputs.map(({ signal }, output): [string, Box] => {
    const data = codes.map((_, place) => ({ name: `D${place}`, signal: dataOf(output, place) }));
    const select = address.map((name, digit) => ({ name: `A${address.length - 1 - digit}`, signal: name }));
    return [signal, { sign: 'MS', inputs: [...data, ...select] }];
  });
  return { circuit, boxes: Object.fromEntries(boxes), cost: quineCost(feeding) };
}

/** Shannon's expansion on multiplexers of 2 and 3 address inputs. `route` is that of the DNF. */
export function deriveMultiplexers(
  specification: Specification,
  route: Route,
  analysis?: Analysis,
): Section[] {
  const { inputs, outputs } = specification;
  if (inputs.length < 2 || inputs.length > MAX_INPUTS) return [];
  const cubes = route.covers.flatMap(({ minimal }) => minimal.cubes);
  const counts = inputs.map((_, input) => cubes.filter((cube) => cube[input] !== 'X').length);
  const commonest = [...inputs.keys()].sort((a, b) => counts[b]! - counts[a]!);
  const sizes = [...new Set([2, 3].map((size) => Math.min(size, inputs.length - 1)))];

  const sections = sizes.map((size): Section => {
    const address = commonest.slice(0, size).sort((a, b) => a - b);
    const names = address.map((input) => inputs[input]!);
    const codes = Array.from({ length: 2 ** size }, (_, place) => vectorOf(place, size));
    const residuals = outputs.map(({ table }) => codes.map((code) => residual(table, inputs, address, code)));
    const { circuit, boxes, cost } = build(specification, names, codes, residuals);
    const tally = commaList(inputs.map((name, input) => row([symbol(name), text(`: ${counts[input]}`)])));
    return {
      id: `multiplexer-${codes.length}`,
      title: messages.withAddress({ count: size }),
      blocks: [
        say(messages.address({ counts: tally, address: commaList(names.map(symbol)) })),
        {
          kind: 'table',
          caption: messages.residuals(),
          columns: [
            { title: messages.dataInput() },
            { title: row(names.map(symbol)) },
            ...outputs.map(({ name }) => ({ title: symbol(name), divider: true, align: 'left' as const })),
          ],
          rows: codes.map((code, place) => ({
            cells: [symbol(`D${place}`), code, ...residuals.map((own) => notationOf(own[place]!))],
          })),
        },
        ...drawingBlocks(
          { caption: messages.multiplexerCircuit({ size: codes.length }), circuit, boxes },
          analysis,
        ),
        say(messages.multiplexerCost({ cost, pins: outputs.length * (size + codes.length) }), 'result'),
      ],
    };
  });
  return [{ id: 'multiplexers', title: messages.multiplexers(), blocks: [], sections }];
}
