import { loadSolver } from '../analysis/clauses.ts';
import { checkTarget, verified } from '../circuit/check.ts';
import { measured, type Circuit } from '../circuit/circuit.ts';
import { validateTarget, type Target } from '../circuit/target.ts';
import { problemOfPla } from '../cubes/pla.ts';
import { refuse } from '../derivation/diagnostic.ts';
import type { Graph } from '../multi-level/graph/graph.ts';
import { netlistOf } from '../multi-level/graph/netlist.ts';
import { validateEffort } from '../multi-level/synthesize.ts';
import { messages } from './messages.ts';
import { prove } from './prove.ts';
import { referenceOf, tablesOf, type LargeSource } from './reference.ts';
import { Sampler } from './sampler.ts';
import { Race } from './search.ts';
import { startsOf } from './starts.ts';

/** Whole truth tables are used up to this many inputs, and SAT past it. */
const MAX_WHOLE_INPUTS = 12;
const PROGRESS_REPORTS = 100;

interface LargeSynthesis {
  circuit: Circuit;
}

interface LargeOptions {
  /** A multiple of the usual number of steps. With 0 the best start is returned. */
  effort?: number;
  seed?: number;
  /** `best` checks the best circuit so far and gives it, which takes time. Throw from it to cancel. */
  onProgress?: (progress: { fraction: number; cost: number; best: () => LargeSynthesis }) => void;
}

/** The cheapest verified circuit that a seeded search finds for a PLA or a combinational circuit, or with the goal `delay` the fastest. */
export async function synthesizeLarge(
  source: LargeSource,
  target: Target,
  { effort = 1, seed = 1, onProgress }: LargeOptions = {},
): Promise<LargeSynthesis> {
  validateTarget(target);
  validateEffort(effort);
  const reference = referenceOf(source);
  const given = 'pla' in source ? problemOfPla(source.pla) : source.circuit;
  const tables = reference.inputs.length <= MAX_WHOLE_INPUTS ? tablesOf(reference) : undefined;
  const solverWith = tables ? undefined : await loadSolver();
  // The solver's lucky guesses walk all variables at every call, and here there are thousands of calls.
  const newSolver = () => solverWith!({ lucky: false });

  function checked(graph: Graph): LargeSynthesis {
    const circuit = measured(netlistOf(graph, reference, target));
    if (tables) return { circuit: verified(circuit, tables, target) };
    const verdict = prove(circuit, reference, newSolver());
    if (verdict === 'out-of-budget') refuse(messages.unproven());
    if (verdict === 'different' || checkTarget(circuit, target).length)
      throw new Error('a built circuit is wrong, or leaves its target');
    return { circuit };
  }

  const rows = tables ?? new Sampler(reference.inputs.length, target, newSolver, seed);
  const race = new Race(reference, rows, target, seed);
  function report(fraction: number): void {
    const { graph, cost } = race.best;
    onProgress?.({ fraction, cost, best: () => checked(graph) });
  }
  for (const graph of startsOf(given, tables, target, seed)) {
    race.enter(graph);
    report(0);
  }
  let reports = 1;
  race.run(effort, (fraction) => {
    if (fraction * PROGRESS_REPORTS < reports) return;
    reports = Math.floor(fraction * PROGRESS_REPORTS) + 1;
    report(fraction);
  });
  return checked(race.best.graph);
}
