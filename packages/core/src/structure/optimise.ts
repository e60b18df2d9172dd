import type { Circuit } from '../circuit/circuit.ts';
import { improve, type ImproveOptions } from '../multi-level/improve.ts';
import { costOf, graphFor, pinsFor, withMemory, type ControlCost } from './assemble.ts';
import { codedSpecification, fitsTruthTable } from './coded-table.ts';
import { counterGates } from './counter.ts';
import { canonicalStage, proven, type Structure } from './synthesize.ts';

export interface Optimised {
  circuit: Circuit;
  cost: ControlCost;
}

/** The cheapest circuit found for the same codes and flip-flops, proven against the automaton. */
export function optimiseStructure(
  { method, result, stages }: Structure,
  options?: ImproveOptions,
): Optimised {
  const { plan, definitions } = result;
  const starts = [
    graphFor(plan, method === 'counter' ? [...definitions, ...counterGates(plan)] : definitions),
  ];
  const hasTables = fitsTruthTable(plan);
  if (hasTables && method !== 'canonical') starts.push(graphFor(plan, canonicalStage(plan).definitions));
  const found = withMemory(
    plan,
    improve(starts, hasTables ? codedSpecification(plan) : pinsFor(plan), plan.target, options),
  );
  const circuit = found.cost <= result.circuit.cost ? proven(found, stages[0]!.plan.table) : result.circuit;
  return { circuit, cost: costOf(circuit) };
}
