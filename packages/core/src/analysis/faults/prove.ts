import type { Clauses } from '../clauses.ts';
import { STEM, type LineFault, type Lines } from './lines.ts';

const CONFLICTS = 200_000;

/** A test for a fault, or the proof that it has none, by Larrabee's encoding with its path clauses. */
export function testBySat(
  lines: Lines,
  fault: LineFault,
  clauses: Clauses,
): boolean[] | 'impossible' | 'out-of-budget' {
  const { fanins, readers, types, inputCount } = lines;
  const cone = new Set([fault.node]);
  for (const node of cone) for (const reader of readers[node]!) cone.add(reader);
  const support = new Set(cone);
  for (const node of support) for (const fanin of fanins[node]!) support.add(fanin);

  const good = Array.from({ length: inputCount }, () => clauses.variable());
  const inputs = [...good];
  const faulty: number[] = [];
  const stuck = fault.value ? clauses.TRUE : -clauses.TRUE;
  for (const node of Int32Array.from(support).sort()) {
    const type = types[node];
    if (type)
      good[node] = clauses.gate(
        type,
        fanins[node]!.map((fanin) => good[fanin]!),
      );
    if (!cone.has(node)) continue;
    const pins = fanins[node]!.map((fanin, pin) =>
      node === fault.node && pin === fault.pin ? stuck : (faulty[fanin] ?? good[fanin]!),
    );
    faulty[node] = node === fault.node && fault.pin === STEM ? stuck : clauses.gate(type!, pins);
  }

  const onPath = new Map([...cone].map((node) => [node, clauses.variable()]));
  for (const [node, active] of onPath) {
    clauses.require([-active, good[node]!, faulty[node]!]);
    clauses.require([-active, -good[node]!, -faulty[node]!]);
    if (!lines.isOutput[node])
      clauses.require([-active, ...readers[node]!.map((reader) => onPath.get(reader)!)]);
  }
  clauses.require([onPath.get(fault.node)!]);
  return clauses.solve(inputs, CONFLICTS);
}
