import { numberedNames } from '@sintez/core/collections';
import { checkChart, markChart, readLsa, writeLsa, type Vertex, type VertexSpec } from '@sintez/core/gsa';
import type { Random } from '@sintez/core/search';
import { chartDraft } from '../entry.ts';
import { between, pick, type Generator } from './generator.ts';

const [OPERATORS, CONDITIONS] = [7, 4];
const OPERATIONS = numberedNames('y', 5);
const MEALY_STATES = [5, 6];
const MICROINSTRUCTIONS = OPERATIONS.flatMap((first, at) => [
  [first],
  ...OPERATIONS.slice(at + 1).map((second) => [first, second]),
]);

/** A column of vertices with short jumps down and one jump up. That one lands on an operator, so no loop is of conditions alone. */
function columnOf(random: Random): Vertex[] {
  const isCondition = random.shuffle(
    Array.from({ length: OPERATORS + CONDITIONS }, (_, at) => at < CONDITIONS),
  );
  const places = [...isCondition.keys()];
  const loop = pick(
    random,
    places.filter((at) => isCondition[at]),
  );
  const heads = places.filter((at) => at < loop && !isCondition[at]);
  const [conditions, instructions] = [numberedNames('x', CONDITIONS), random.shuffle([...MICROINSTRUCTIONS])];
  const down = (at: number) => Math.min(at + between(random, 2, 4), places.length);
  const specs = places.map((at): VertexSpec => {
    if (!isCondition[at])
      return {
        kind: 'operator',
        operations: instructions.pop()!,
        next: `${random.chance(256) ? down(at) : at + 1}`,
      };
    const jump = at === loop && heads.length ? pick(random, heads) : down(at);
    const [one, zero] = random.shuffle([`${at + 1}`, `${jump}`]);
    return { kind: 'condition', condition: conditions.shift()!, one, zero };
  });
  const all: VertexSpec[] = [{ kind: 'start', next: '0' }, ...specs, { kind: 'end' }];
  return all.map((spec, at) => ({ ...spec, id: `${at - 1}`, x: 0, y: at }));
}

/** A GSA of seven operators and four conditions that uses every operation. */
export const charts: Generator = {
  band: [26, 30],
  draft(random) {
    const vertices = columnOf(random);
    const used = new Set(vertices.flatMap((own) => (own.kind === 'operator' ? own.operations : [])));
    const isIdle = vertices.some((own) => own.kind === 'condition' && own.one === own.zero);
    if (isIdle || used.size < OPERATIONS.length || checkChart({ vertices, shifts: [] }).length)
      return undefined;
    // Reading it back gives the vertices their usual ids and places.
    const chart = readLsa(writeLsa({ vertices, shifts: [] }));
    const { states } = markChart(chart, { model: 'mealy' }).withNodes;
    return MEALY_STATES.includes(states.length) ? chartDraft(chart) : undefined;
  },
};
