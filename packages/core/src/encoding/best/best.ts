import { codeLength, type Machine } from '../../automata/machine.ts';
import { minimizeCubes } from '../../cubes/index.ts';
import { refuse } from '../../derivation/diagnostic.ts';
import type { PlaCube } from '../../formats/pla.ts';
import { Random } from '../../search/random.ts';
import { requireSize, written } from '../codes.ts';
import { messages } from '../messages.ts';
import { codedProblem, outputsOf, tableOf, type Table } from '../table.ts';
import { affinities } from './affinity.ts';
import { embed } from './embed.ts';
import { searchCodes, type Coding } from './search.ts';
import { faceConstraints, symbolicCover, type FaceConstraint, type SymbolicTerm } from './symbolic.ts';

const LIMIT = { states: 256, transitions: 2000 };
/** Of the table. The first pass of each minimisation has no budget, and is slow on one that is both long and wide. */
const MAX_CELLS = 30_000;
/** For each state and symbolic term. */
const STEPS = 40_000;
const MAX_STEPS = 250_000_000;
/** Of the search's steps, for each embedding. */
const EMBEDDING_SHARE = 0.15;
/** One embedding for each: by the faces alone, and with neighbours in the graph drawn together. */
const PULLS = [0, 0.65, 0.2];
/** Rows for each state. Below it they stay apart, as small rows fit into terms more easily. */
const CROWDED = 12;

interface BestCoding {
  symbolic: SymbolicTerm[];
  constraints: FaceConstraint[];
  /** The terms under binary codes in order, and under those of the embedding. */
  counts: { binary: number; embedded: number };
  codes: string[];
  /** In the order of `codedProblem`. They are not checked yet. */
  terms: PlaCube[];
}

/** By state, and in a crowded table with the rows that differ in one input joined. */
function compacted(table: Table): Table {
  let { rows } = table;
  for (let bit = 0; bit < table.inputs && table.rows.length > CROWDED * table.states; bit++) {
    const joined = new Map<string, Table['rows'][number]>();
    for (const row of rows) {
      const when = `${row.when.slice(0, bit)}X${row.when.slice(bit + 1)}`;
      const key = [row.from, when, row.to, row.output].join();
      joined.set(key, (joined.get(key) ?? row).when === row.when ? row : { ...row, when });
    }
    rows = [...joined.values()];
  }
  return { ...table, rows: rows.toSorted((a, b) => a.from - b.from) };
}

const minimized = (table: Table, codes: number[], effort: number): Coding => ({
  codes,
  cover: minimizeCubes(codedProblem(table, written(codes)), { effort }),
});

const better = (a: Coding, b: Coding) => (b.cover.count < a.cover.count ? b : a);

/** Complementing a column keeps every face, but changes which next codes cover which. The code of zeros needs no term. */
function withPolarity(table: Table, codes: number[], symbolic: readonly SymbolicTerm[]): number[] {
  const savings = codes.map(() => 0);
  for (const { to, output } of symbolic) if (to !== null) savings[to]! += output.includes('1') ? 1 : 4;
  const flipped = (own: number[], mask: number) =>
    minimized(
      table,
      own.map((code) => code ^ mask),
      0,
    );
  let best = flipped(codes, codes[savings.indexOf(Math.max(...savings))]!);
  for (let bit = 0; bit < codeLength(codes.length); bit++) best = better(best, flipped(best.codes, 1 << bit));
  return best.codes;
}

function search(whole: Table): BestCoding {
  const table = compacted(whole);
  const random = new Random(1);
  const symbolic = symbolicCover(table);
  const constraints = faceConstraints(symbolic);
  const steps = Math.min(MAX_STEPS, STEPS * table.states * symbolic.length);

  const binary = minimized(
    table,
    Array.from({ length: table.states }, (_, state) => state),
    0.1,
  );
  const placed = PULLS.map((pull) =>
    minimized(table, embed(constraints, affinities(table, pull), steps * EMBEDDING_SHARE, random), 0),
  ).reduce(better);
  const embedded = minimized(table, withPolarity(table, placed.codes, symbolic), 0.1);
  const start = better(embedded, binary);
  const found = searchCodes(table, start, steps, random);

  // The search never cuts a row between terms, and the minimiser may: both from the search's cover and from the table.
  const { off } = codedProblem(table, written(found.codes));
  const polished = { ...found, cover: minimizeCubes({ on: found.cover, off }, { effort: 0.5 }) };
  const { codes, cover } = [minimized(table, found.codes, 1), polished, start].reduce(better);
  return {
    symbolic,
    constraints,
    counts: { binary: binary.cover.count, embedded: embedded.cover.count },
    codes: written(codes),
    terms: cover.numbers().map((cube) => ({ input: cover.inputText(cube), output: outputsOf(cover, cube) })),
  };
}

/** A derivation, a circuit and each row of a comparison ask for the same codes in turn, on copies of one automaton. */
let last: { key: string; coding: BestCoding } | undefined;

/** Codes of the least length whose two-level logic, on D flip-flops, has as few terms as a seeded search finds. */
export function bestCoding(machine: Machine): BestCoding {
  requireSize(machine, LIMIT);
  const table = tableOf(machine);
  const cells = table.rows.length * (table.inputs + table.outputs);
  if (cells > MAX_CELLS) refuse(messages.manyCells({ count: cells, most: MAX_CELLS }));
  const key = JSON.stringify(table);
  if (last?.key !== key) last = { key, coding: search(table) };
  return structuredClone(last.coding);
}
