import { invertedDigits, type Specification, type TruthTable } from '../../boolean/specification.ts';
import type { Target } from '../../circuit/target.ts';
import { GraphBuilder } from './builder.ts';
import { FALSE, TRUE, type Graph } from './graph.ts';

/** Trying every input at every level is too slow past this many; they are then split in their own order. */
const MAX_ORDERED_INPUTS = 16;
const MAX_WIDTH = 6000;

function halves(table: TruthTable, bit: number): [TruthTable, TruthTable] {
  const run = 2 ** bit;
  let [low, high] = ['', ''];
  for (let row = 0; row < table.length; row += 2 * run) {
    low += table.slice(row, row + run);
    high += table.slice(row + run, row + 2 * run);
  }
  return [low, high];
}

/** One table that serves for both, if they nowhere contradict each other. */
function merged(low: TruthTable, high: TruthTable): TruthTable | undefined {
  let table = '';
  for (let row = 0; row < low.length; row++) {
    if (low[row] !== high[row] && low[row] !== 'd' && high[row] !== 'd') return undefined;
    table += low[row] === 'd' ? high[row]! : low[row]!;
  }
  return table;
}

function split(table: TruthTable, bit: number): TruthTable[] {
  const [low, high] = halves(table, bit);
  const both = merged(low, high);
  return both ? [both] : [low, high];
}

/** Of a function and its inverse, only the one that starts with 0 is built. */
const isInverted = (table: TruthTable) => /^d*1/.test(table);
const normal = (table: TruthTable) => (isInverted(table) ? invertedDigits(table) : table);
const toBuild = (tables: TruthTable[]) =>
  [...new Set(tables.map(normal))].filter((table) => table.includes('1'));

/**
 * A shared decision diagram as gates. Adders and parity, whose normal forms explode, stay small in it,
 * which makes it the better start for them. Undefined when it explodes too.
 */
export function shannonGraph({ inputs, outputs }: Specification, target: Target): Graph | undefined {
  const builder = new GraphBuilder(inputs.length, target);

  /** Builds the functions of the inputs that are `left`, and returns the reader of their literals. */
  function build(tables: TruthTable[], left: number[]): ((table: TruthTable) => number) | undefined {
    if (tables.length > MAX_WIDTH) return undefined;
    const literals = new Map<TruthTable, number>();
    if (tables.length) {
      const choices = (left.length > MAX_ORDERED_INPUTS ? left.slice(0, 1) : left).map((input, place) => {
        const parts = tables.map((table) => split(table, left.length - 1 - place));
        return { input, parts, below: toBuild(parts.flat()) };
      });
      const { input, parts, below } = choices.reduce((best, choice) =>
        choice.below.length < best.below.length ? choice : best,
      );
      const literalOf = build(
        below,
        left.filter((other) => other !== input),
      );
      if (!literalOf) return undefined;
      parts.forEach(([low, high = low], index) =>
        literals.set(
          tables[index]!,
          select(builder, builder.input(input), literalOf(low!), literalOf(high!)),
        ),
      );
    }
    return (table) => (literals.get(normal(table)) ?? FALSE) ^ Number(isInverted(table));
  }

  const tables = outputs.map(({ table }) => table);
  const literalOf = build(toBuild(tables), [...inputs.keys()]);
  return literalOf && builder.finish(tables.map(literalOf));
}

function select(builder: GraphBuilder, input: number, low: number, high: number): number {
  if (low === high) return low;
  if (low === (high ^ 1)) return builder.xor([input, low]);
  if (low === TRUE) return builder.or([input ^ 1, high]);
  if (high === TRUE) return builder.or([input, low]);
  return builder.or([builder.and([input ^ 1, low]), builder.and([input, high])]);
}
