import { refuse } from '@sintez/core/derivation';
import { MAX_VERTICES, type Chart, type VertexSpec } from '@sintez/core/gsa';
import { z } from 'zod';
import { messages } from './messages.ts';
import { Nodes, place } from './nodes.ts';
import { recordId, Records } from './records.ts';

export const MAX_VERTEX_TEXT = 200;
const MAX_LABELS = 512;

const label = z.string().max(MAX_VERTEX_TEXT);
const labels = z.array(label).max(MAX_LABELS);
const exit = recordId.optional();

const start = z.object({ kind: z.literal('start') });
const end = z.object({ kind: z.literal('end') });
const operator = z.object({ kind: z.literal('operator'), operations: labels });
const condition = z.object({ kind: z.literal('condition'), condition: label });

export const vertices = new Nodes<VertexSpec>(
  'vertices',
  z.discriminatedUnion('kind', [start, end, operator, condition]),
);
/** Where each exit leads, by `vertex.exit`: two people who wire one exit leave one arc. */
export const arcs = new Records(
  'arcs',
  z.object({ to: recordId }),
  z.string().regex(/^[\w-]{1,40}\.(next|one|zero)$/),
);
/** By operation. */
export const shifts = new Records('shifts', z.object({ conditions: labels }), label);

const placed = { ...place.shape, id: recordId };

export const chartShape = {
  vertices: z.array(
    z.discriminatedUnion('kind', [
      start.extend({ ...placed, next: exit }),
      end.extend(placed),
      operator.extend({ ...placed, next: exit }),
      condition.extend({ ...placed, one: exit, zero: exit }),
    ]),
  ),
  shifts: z.array(z.object({ operation: label, conditions: labels })),
} satisfies { [Key in keyof Chart]: z.ZodType<Chart[Key]> };

export function checkLabels(texts: readonly string[]): void {
  if (texts.length > MAX_LABELS) refuse(messages.tooManyLabels({ most: MAX_LABELS }));
  const long = texts.find(({ length }) => length > MAX_VERTEX_TEXT);
  if (long) refuse(messages.longLabel({ text: long.slice(0, 40), most: MAX_VERTEX_TEXT }));
}

export const labelsOf = (vertex: VertexSpec): string[] =>
  vertex.kind === 'operator' ? vertex.operations : vertex.kind === 'condition' ? [vertex.condition] : [];

/** `present` is how many vertices the document has already. */
export function checkVertices(added: readonly VertexSpec[], present = 0): void {
  if (present + added.length > MAX_VERTICES) refuse(messages.tooManyVertices({ most: MAX_VERTICES }));
  for (const vertex of added) checkLabels(labelsOf(vertex));
}
