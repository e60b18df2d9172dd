import type { Specification } from '../boolean/specification.ts';
import type { Circuit } from '../circuit/circuit.ts';
import type { Target } from '../circuit/target.ts';
import { complementOf } from '../cubes/complement.ts';
import type { Cover, CubeProblem } from '../cubes/cover.ts';
import { minimizeCubes } from '../cubes/minimize.ts';
import { problemOfPla } from '../cubes/pla.ts';
import { plaOfTables } from '../formats/pla-tables.ts';
import type { Graph } from '../multi-level/graph/graph.ts';
import { shannonGraph } from '../multi-level/graph/shannon.ts';
import { synthesize } from '../multi-level/synthesize.ts';
import { Budget } from '../search/budget.ts';
import { collapse } from './collapse.ts';
import type { Product } from './divisors.ts';
import { extractDivisors, type Sums } from './extract.ts';
import { graphOfSums } from './factor.ts';
import { flattened, graphOfNetlist, sumsOfGraph } from './plain.ts';

const EXTRACTION_STEPS = 150_000_000;
const COMPLEMENT_STEPS = 20_000_000;
const COVER_EFFORT = 0.3;
/** The textbook's methods are tried up to so many cells of truth tables. */
const MAX_TEXTBOOK_CELLS = 512;

/** The cubes of one output, or of its inverse. */
interface Phase {
  cubes: Product[];
  inverted: boolean;
}

const extracted = (sums: Sums) => graphOfSums(extractDivisors(sums, new Budget(EXTRACTION_STEPS)));

function phasesOf(cover: Cover, inverted: readonly boolean[]): Phase[] {
  const cubes = cover
    .numbers()
    .map((cube) =>
      [...cover.inputText(cube)].flatMap((value, input) =>
        value === 'X' ? [] : 2 * input + 3 - Number(value),
      ),
    );
  return inverted.map((own, output) => ({
    cubes: cubes.filter((_, cube) => cover.hasOutput(cube, output)),
    inverted: own,
  }));
}

function sumsOf(inputCount: number, phases: readonly Phase[]): Sums {
  return {
    inputCount,
    sums: phases.map(({ cubes }) => cubes),
    outputs: phases.map(({ inverted }, at) => 2 * (inputCount + 1 + at) + Number(inverted)),
  };
}

/** Divisors are drawn from the outputs one by one, and from the two-level circuit in which they share terms. */
function* fromPhases(inputCount: number, phases: readonly Phase[], target: Target): Generator<Graph> {
  const sums = sumsOf(inputCount, phases);
  const twoLevel = graphOfSums(sums, false);
  if (target.goal === 'delay') yield twoLevel;
  const terms = phases.flatMap(({ cubes }) => cubes);
  const distinct = new Set(terms).size;
  if (distinct < terms.length) yield extracted(sumsOfGraph(twoLevel));
  if (terms.length < 8 * distinct + 1) yield extracted(sums);
}

/** The minimised cover, that of the inverses, and for each output the shorter of the two. */
function* fromCubes(
  problem: CubeProblem,
  inverted: readonly boolean[],
  target: Target,
  seed: number,
): Generator<Graph> {
  const { on, free, off } = problem;
  const options = { effort: COVER_EFFORT, seed };
  const cover = minimizeCubes(problem, options);
  const direct = phasesOf(cover, inverted);
  yield* fromPhases(on.inputs, direct, target);
  const zeros = off ?? complementOf(free ? cover.with(free) : cover, new Budget(COMPLEMENT_STEPS));
  if (!zeros || (!off && zeros.count > 6 * cover.count + 200)) return;
  const inverse = phasesOf(
    minimizeCubes({ on: zeros, free, off: off && on }, options),
    inverted.map((own) => !own),
  );
  yield* fromPhases(on.inputs, inverse, target);
  const mixed = direct.map((own, at) =>
    inverse[at]!.cubes.flat().length < own.cubes.flat().length ? inverse[at]! : own,
  );
  if ([direct, inverse].every((all) => mixed.some((own, at) => own !== all[at])))
    yield* fromPhases(on.inputs, mixed, target);
}

/** Right graphs of different build, yet to be mapped to the target. The first is the source as it stands. */
export function* startsOf(
  source: CubeProblem | Circuit,
  tables: Specification | undefined,
  target: Target,
  seed: number,
): Generator<Graph> {
  if ('on' in source) {
    const straight = Array<boolean>(source.on.outputs).fill(false);
    const given = sumsOf(source.on.inputs, phasesOf(source.on, straight));
    yield graphOfSums(given, false);
    yield* fromCubes(source, straight, target, seed);
  } else {
    yield graphOfNetlist(source, target.basis === 'zhegalkin');
    const plain = flattened(graphOfNetlist(source, false));
    yield extracted(sumsOfGraph(plain));
    const collapsed = collapse(plain);
    if (collapsed) yield* fromCubes({ on: collapsed.cover }, collapsed.inverted, target, seed);
    else if (tables)
      yield* fromCubes(
        problemOfPla(plaOfTables(tables)),
        tables.outputs.map(() => false),
        target,
        seed,
      );
  }
  if (!tables?.inputs.length || !tables.outputs.length) return;
  const diagram = shannonGraph(tables, target);
  if (diagram) yield diagram;
  if (tables.outputs.length * 2 ** tables.inputs.length <= MAX_TEXTBOOK_CELLS)
    yield graphOfNetlist(synthesize(tables, target, { effort: 0 }).circuit, target.basis === 'zhegalkin');
}
