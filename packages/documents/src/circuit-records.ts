import {
  MAX_GATE_INPUTS,
  MAX_LABEL_LENGTH,
  MAX_PARTS,
  MAX_ROM_ADDRESS,
  MAX_SELECT,
  MAX_TEST_ROWS,
  MAX_WIDTH,
  type Diagram,
  type PartSpec,
} from '@sintez/core/diagram';
import { z } from 'zod';
import { Nodes } from './nodes.ts';
import { recordId, Records } from './records.ts';

const upTo = (most: number, least = 1) => z.int().min(least).max(most);
const width = upTo(MAX_WIDTH);
const word = upTo(2 ** MAX_WIDTH - 1, 0);
const select = upTo(MAX_SELECT);
const label = z.string().max(MAX_LABEL_LENGTH);
const widths = z
  .array(width)
  .min(1)
  .refine((all) => all.reduce((sum, own) => sum + own, 0) <= MAX_WIDTH);

const part = <Kind extends string, Shape extends z.ZodRawShape>(kind: Kind, shape: Shape) =>
  z.object({ kind: z.literal(kind), label, ...shape });

const labelledPart: z.ZodType<PartSpec & { label: string }> = z.discriminatedUnion('kind', [
  part('input', { width, paraphase: z.boolean() }),
  part('output', { width }),
  part('constant', { width, value: word }),
  part('clock', {}),
  part('gate', {
    type: z.enum(['and', 'or', 'not', 'nand', 'nor', 'xor', 'xnor', 'buf']),
    inputs: upTo(MAX_GATE_INPUTS),
    width,
  }),
  part('flip-flop', {
    type: z.enum(['d', 't', 'rs', 'jk']),
    initial: z.literal([0, 1]),
    direct: z.boolean(),
  }),
  part('multiplexer', { select, width }),
  part('decoder', { select }),
  part('splitter', { widths }),
  part('joiner', { widths }),
  part('register', { width }),
  part('counter', { width }),
  part('adder', { width }),
  part('rom', { address: upTo(MAX_ROM_ADDRESS), width, words: z.array(word).max(2 ** MAX_ROM_ADDRESS) }),
  part('subcircuit', { document: recordId }),
]);

const pinRef = z.object({ part: recordId, pin: recordId });

const vectorTest = z.object({
  name: label,
  columns: z.array(z.string()).max(MAX_PARTS),
  rows: z.array(z.array(z.string().max(32))).max(MAX_TEST_ROWS),
});

export const parts = new Nodes('parts', labelledPart);
/** The output that drives each input, by the input's key: two people who wire one input leave one driver. */
export const drivers = new Records('wires', pinRef, z.string().regex(/^[\w-]{1,40}\.[\w-]{1,40}$/));
export const tests = new Records('tests', vectorTest);

export const diagramShape = {
  parts: z.array(parts.schema),
  wires: z.array(z.object({ from: pinRef, to: pinRef })),
  tests: z.array(vectorTest.extend({ id: recordId })),
} satisfies { [Key in keyof Diagram]: z.ZodType<Diagram[Key]> };
