import { defineMessages, type Message } from '@sintez/core/derivation';
import { partName } from '@sintez/core/diagram';
import type { Vertex } from '@sintez/core/gsa';
import type { Sketch } from '@sintez/core/sketch';
import type { DocumentSnapshot } from '@sintez/documents';

const names = defineMessages('thread-parts', {
  state: { en: 'State {name}', ru: 'Состояние {name}' },
  arc: { en: 'Arc {from} → {to}', ru: 'Дуга {from} → {to}' },
  start: { en: 'Start', ru: 'Начало' },
  end: { en: 'End', ru: 'Конец' },
  operator: { en: 'Operator {label}', ru: 'Оператор {label}' },
  condition: { en: 'Condition {label}', ru: 'Условие {label}' },
});

const NONE = '–';

function sketchParts({ states, arcs }: Sketch): Map<string, Message> {
  const byId = new Map<string | null, string>(states.map(({ id, name }) => [id, name]));
  const nameOf = (id: string | null) => byId.get(id) || NONE;
  return new Map([
    ...states.map(({ id }) => [id, names.state({ name: nameOf(id) })] as const),
    ...arcs.map(({ id, from, to }) => [id, names.arc({ from: nameOf(from), to: nameOf(to) })] as const),
  ]);
}

function vertexName(vertex: Vertex): Message {
  if (vertex.kind === 'operator') return names.operator({ label: vertex.operations.join('; ') || NONE });
  return vertex.kind === 'condition'
    ? names.condition({ label: vertex.condition || NONE })
    : names[vertex.kind]();
}

/** What the parts of a drawing are called, by id. */
export function partsOf(snapshot: DocumentSnapshot): Map<string, Message> | undefined {
  switch (snapshot.kind) {
    case 'FUNCTION':
    case 'MICROPROGRAM':
      return undefined;
    case 'CIRCUIT':
      return new Map(snapshot.parts.map((part) => [part.id, partName(part)]));
    case 'AUTOMATON':
      return sketchParts(snapshot);
    case 'GSA':
      return new Map(snapshot.vertices.map((vertex) => [vertex.id, vertexName(vertex)]));
  }
}
