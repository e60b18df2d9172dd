import { INVERTING, type GateType } from '../../circuit/circuit.ts';
import { MAX_GATE_INPUTS } from '../../diagram/diagram.ts';
import { exactlyOne } from '../drawings/blocks.ts';
import type { Plan } from '../drawings/drawing.ts';
import { rotated } from '../drawings/nets.ts';
import { gate, masked, not } from '../gates.ts';
import { FACINGS, turned, type Kinds, type Site } from './site.ts';

/** How far each input is from the axis of a gate. */
function inputOffsets(count: number, size: number): number[] {
  if (count === 4 && size >= 60) return [-20, 0, 20, 40];
  const gap = count > 3 || size < 40 ? 10 : size < 60 || count <= 2 ? 20 : 30;
  const half = count >> 1;
  // An even number of inputs leaves the axis free.
  return Array.from(
    { length: count },
    (_, index) => gap * (index - half + (count % 2 === 0 && index >= half ? 1 : 0)),
  );
}

const manyInputs =
  (type: GateType, isParity = false) =>
  ({ part, drawing, sheet, label, facing, isEvolution, pin, given }: Site): Plan => {
    const [width, size] = [part.number('width', 1), part.number('size', 50, 70, 30)];
    const isXor = type.startsWith('x') && !isParity;
    const length = size + (isXor ? 10 : 0) + (INVERTING.includes(type) && !isParity ? 10 : 0);
    const isNegated = (index: number) => part.flag(`negate${index}`);
    // Evolution began with five inputs by default, as Logisim has, and later centred the four inputs of a wide gate.
    const shapes = (isEvolution ? [2, 5] : [5]).flatMap((usual) => {
      const offsets = inputOffsets(part.number('inputs', usual, MAX_GATE_INPUTS), size);
      const shifts = isEvolution && offsets.length === 4 && size >= 60 ? [-10, 0] : [0];
      return shifts.map((shift) =>
        offsets.map((y, index) => turned(facing, -length - (isNegated(index) ? 10 : 0), y + shift)),
      );
    });
    const pins = drawing.fittest(part, shapes).map((offset) => pin(offset, width));
    const wantsOne = isXor && part.choice('xor', ['1', 'odd']) === '1';
    return {
      outputs: [pin([0, 0], width)],
      build() {
        const connected = pins.flatMap((bits, index) =>
          given(bits) ? [isNegated(index) ? not(sheet, bits) : bits] : [],
        );
        if (wantsOne && connected.length > 2) return [exactlyOne(sheet, connected, type === 'xnor', label)];
        return [gate(sheet, type, connected.length ? connected : pins.slice(0, 2), label)];
      },
    };
  };

const lengthOf = ({ part }: Site, type: GateType) => (type === 'not' ? part.number('size', 30, 30, 20) : 20);

const oneInput =
  (type: GateType) =>
  (site: Site): Plan => {
    const { part, sheet, label, facing, pin } = site;
    const width = part.number('width', 1);
    const input = pin(turned(facing, -lengthOf(site, type), 0), width);
    return { outputs: [pin([0, 0], width)], build: () => [gate(sheet, type, [input], label)] };
  };

const controlled =
  (type: GateType) =>
  (site: Site): Plan => {
    const { part, sheet, facing, pin } = site;
    const [width, length] = [part.number('width', 1), lengthOf(site, type)];
    const input = pin(turned(facing, -length, 0), width);
    const control = pin(
      rotated([10 - length, part.text('control') === 'left' ? -10 : 10], FACINGS.indexOf(facing)),
    );
    return {
      outputs: [pin([0, 0], width)],
      enable: () => control,
      build: () => [masked(sheet, type === 'not' ? not(sheet, input) : input, control)],
    };
  };

export const GATES: Kinds = {
  'AND Gate': manyInputs('and'),
  'OR Gate': manyInputs('or'),
  'NAND Gate': manyInputs('nand'),
  'NOR Gate': manyInputs('nor'),
  'XOR Gate': manyInputs('xor'),
  'XNOR Gate': manyInputs('xnor'),
  'Odd Parity': manyInputs('xor', true),
  'Even Parity': manyInputs('xnor', true),
  'NOT Gate': oneInput('not'),
  Buffer: oneInput('buf'),
  'Controlled Buffer': controlled('buf'),
  'Controlled Inverter': controlled('not'),
};
