import type { FlipFlop, GateType } from '@sintez/core/circuit';
import { pinsOf, type Diagram, type PartSpec } from '@sintez/core/diagram';

/** A symbol gives this much height to each pin of its longer side. */
const PITCH = 20;

export const INPUT: PartSpec = { kind: 'input', width: 1, paraphase: false };
export const OUTPUT: PartSpec = { kind: 'output', width: 1 };
export const CLOCK: PartSpec = { kind: 'clock' };
export const gate = (type: GateType, inputs = 2): PartSpec => ({ kind: 'gate', type, inputs, width: 1 });
export const flipFlop = (type: FlipFlop['type']): PartSpec => ({
  kind: 'flip-flop',
  type,
  initial: 0,
  direct: false,
});

/** A part, its left edge and its middle line, and what feeds each of its inputs: `g1`, or `f1.inverse`. */
type Placed = [spec: PartSpec, x: number, middle: number, sources?: string];

/** A diagram from parts by id, which is also a port's name. `vectors` are its saved test, under a row of names. */
export function sketch(placed: Record<string, Placed>, vectors: readonly string[]): Diagram {
  const diagram: Diagram = { parts: [], wires: [], tests: [] };
  for (const [id, [spec, x, middle, sources]] of Object.entries(placed)) {
    const { inputs, outputs } = pinsOf(spec, new Map());
    const isPort = !inputs.length || !outputs.length;
    const height = PITCH * Math.max(isPort ? 1 : 2, inputs.length);
    diagram.parts.push({ ...spec, id, label: isPort ? id : '', x, y: middle - height / 2 });
    sources?.split(' ').forEach((source, place) => {
      const [part, pin = 'out'] = source.split('.');
      diagram.wires.push({ from: { part: part!, pin }, to: { part: id, pin: inputs[place]!.id } });
    });
  }
  const [columns, ...rows] = vectors.map((row) => row.split(' '));
  diagram.tests.push({ id: 'test', name: 'T1', columns: columns!, rows });
  return diagram;
}
