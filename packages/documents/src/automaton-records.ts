import {
  MAX_LETTERS,
  MAX_NAME_LENGTH,
  MAX_TEXT_LENGTH,
  SKETCH_MODELS,
  type Sketch,
} from '@sintez/core/sketch';
import { z } from 'zod';
import { Nodes } from './nodes.ts';
import { recordId, Records } from './records.ts';

const name = z.string().max(MAX_NAME_LENGTH);
const names = z.array(name).max(MAX_LETTERS);
const text = z.string().max(MAX_TEXT_LENGTH);
const arc = z.object({ from: recordId, to: recordId.nullable(), condition: text, output: text });

const settingsShape = z.object({
  model: z.enum(SKETCH_MODELS),
  over: z.enum(['letters', 'bits']),
  inputs: names,
  outputs: names,
  marks: names,
  initial: recordId.nullable(),
});

export const states = new Nodes('states', z.object({ name, mark: text }));
export const arcs = new Records('arcs', arc);
/** One record for each setting, under its name, so that two people may change two of them at once. */
export const settings = new Records(
  'settings',
  settingsShape.partial(),
  z.string().regex(/^(model|over|inputs|outputs|marks|initial)$/),
);

export const sketchShape = {
  settings: settingsShape,
  states: z.array(states.schema),
  arcs: z.array(arc.extend({ id: recordId })),
} satisfies { [Key in keyof Sketch]: z.ZodType<Sketch[Key]> };
