import { pathTableOf, type Machine, type PathTable } from '../automata/machine.ts';
import { flawsOf } from '../automata/moves.ts';
import { coverFormula } from '../boolean/cube.ts';
import type { Definition } from '../boolean/formula.ts';
import type { Circuit, FlipFlopType } from '../circuit/circuit.ts';
import { DEFAULT_TARGET, validateTarget, type Target } from '../circuit/target.ts';
import { InputError, refuse } from '../derivation/diagnostic.ts';
import { minimize } from '../two-level/minimize.ts';
import { costOf, logicOf, withMemory, type ControlCost } from './assemble.ts';
import { codedSpecification, fitsTruthTable, MAX_CODED_BITS } from './coded-table.ts';
import { counterGates, counterNetwork } from './counter.ts';
import { tableNetwork } from './equations.ts';
import { factorDown, factorUp, type Extraction } from './factoring.ts';
import { messages } from './messages.ts';
import { isOneHot, planOf, type Plan } from './plan.ts';
import { proveCircuit } from './prove.ts';

/** On one-hot codes `table` needs no decoder, and is the form of a shift register. */
export const STRUCTURES = ['canonical', 'table', 'counter'] as const;
type StructureMethod = (typeof STRUCTURES)[number];

/** What may make a circuit from a structural table cheaper, in the order in which it is tried. */
export const SAVINGS = ['pre-decoder', 'completed', 'nodes', 'up', 'down'] as const;
export type Saving = (typeof SAVINGS)[number];

const MAX_STRUCTURAL_ROWS = 5000;

interface StructureOptions {
  codes: readonly string[];
  flipFlop: FlipFlopType;
  method?: StructureMethod;
  target?: Target;
  /** These are applied whatever they cost. By default each is tried, and kept if it saves anything. */
  savings?: readonly Saving[];
  /** The same automaton with nodes. */
  withNodes?: PathTable;
}

export interface Stage {
  /** Absent for the first. */
  saving?: Saving;
  kept: boolean;
  plan: Plan;
  /** Helpers come before what uses them. A counter's own gates are not among them. */
  definitions: Definition[];
  /** The names of those that are the decoder. */
  decoder: string[];
  extractions: Extraction[];
  circuit: Circuit;
  cost: ControlCost;
}

export interface Structure {
  method: StructureMethod;
  stages: Stage[];
  /** The last stage that was kept. Its circuit is proven against the automaton. */
  result: Stage;
}

export function proven(circuit: Circuit, table: PathTable): Circuit {
  const { verdict } = proveCircuit(circuit, table);
  if (verdict === 'out-of-budget') refuse(messages.unproven());
  if (verdict === 'different') throw new Error('the circuit of an automaton is wrong');
  return circuit;
}

export function canonicalStage(plan: Plan): Stage {
  const bits = plan.inputs.length + plan.memory.length;
  if (!fitsTruthTable(plan)) refuse(messages.tooWide({ bits, most: MAX_CODED_BITS }));
  const { inputs, outputs } = codedSpecification(plan);
  const definitions = outputs.map(({ name, table }) => ({
    name,
    formula: coverFormula(minimize(table, { effort: 0.05 / outputs.length }).cubes, inputs, 'dnf'),
  }));
  const circuit = withMemory(plan, logicOf(plan, definitions));
  return { kept: true, plan, definitions, decoder: [], extractions: [], circuit, cost: costOf(circuit) };
}

function tableStage(plan: Plan, method: StructureMethod, savings: readonly Saving[]): Stage {
  const [preDecoder, completed] = [savings.includes('pre-decoder'), savings.includes('completed')];
  const network =
    method === 'counter' ? counterNetwork(plan, preDecoder) : tableNetwork(plan, { preDecoder, completed });
  const up = savings.includes('up') ? factorUp(network) : [];
  const extractions = savings.includes('down') ? factorDown(network, plan.stem('Z')) : up;
  const definitions = network.definitions();
  const decoder = [...network.gates].flatMap(([name, { decodes }]) => (decodes ? name : []));
  const circuit = withMemory(
    plan,
    logicOf(plan, method === 'counter' ? [...definitions, ...counterGates(plan)] : definitions),
  );
  const control =
    method === 'counter' ? logicOf(plan, definitions, [...network.functions.keys()]) : undefined;
  const cost = costOf(circuit, { decoder: logicOf(plan, definitions, decoder), control });
  return { saving: savings.at(-1), kept: true, plan, definitions, decoder, extractions, circuit, cost };
}

/** The circuit of an automaton with given codes, by the canonical method or from its structural table. */
export function synthesizeStructure(automaton: Machine | PathTable, options: StructureOptions): Structure {
  const { codes, flipFlop, method = 'table', target = DEFAULT_TARGET, savings, withNodes } = options;
  validateTarget(target);
  const table = 'paths' in automaton ? automaton : pathTableOf(automaton);
  if (table.paths.length > MAX_STRUCTURAL_ROWS)
    refuse(messages.tooLong({ rows: table.paths.length, most: MAX_STRUCTURAL_ROWS }));
  const conflict =
    'paths' in automaton ? undefined : flawsOf(automaton).find(({ kind }) => kind === 'conflict');
  if (conflict) throw new InputError(conflict.diagnostic);

  const plan = planOf(table, codes, flipFlop, target);
  let result = method === 'canonical' ? canonicalStage(plan) : tableStage(plan, method, []);
  const stages = [result];
  const applies: Record<Saving, unknown> = {
    'pre-decoder': plan.memory.length > 2 && !isOneHot(codes),
    completed: method === 'table' && flipFlop !== 't',
    nodes: withNodes?.nodes.length && !table.nodes.length,
    up: true,
    down: true,
  };
  const kept: Saving[] = [];
  for (const saving of method === 'canonical'
    ? []
    : SAVINGS.filter((own) => applies[own] && (savings?.includes(own) ?? true))) {
    const own = saving === 'nodes' ? planOf(withNodes!, codes, flipFlop, target) : result.plan;
    const stage = tableStage(own, method, [...kept, saving]);
    stage.kept = Boolean(savings) || stage.cost.total < result.cost.total;
    stages.push(stage);
    if (!stage.kept) continue;
    kept.push(saving);
    result = stage;
  }
  proven(result.circuit, table);
  return { method, stages, result };
}
