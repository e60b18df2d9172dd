import { modelNames } from '@sintez/core/automata';
import type { Message } from '@sintez/core/derivation';
import { exitsOf, type Chart, type Vertex } from '@sintez/core/gsa';
import type { Sketch, SketchSettings } from '@sintez/core/sketch';
import { exitKey } from '../gsa-document.ts';
import { labelsOf } from '../gsa-records.ts';
import { pairUp, type Change } from './change.ts';
import { messages, sketchSettingNames } from './control-messages.ts';

/** A thing of a drawing, as the history tells of it. */
interface Told {
  id: string;
  name: string | Message;
  /** It has changed if this has. An arc's name may change with those of its ends alone. */
  content: unknown;
  at?: [x: number, y: number];
}

const NONE = '–';
const differ = (a: unknown, b: unknown) => JSON.stringify(a) !== JSON.stringify(b);

function changesOf(subject: 'state' | 'vertex' | 'arc' | 'shift', before: Told[], after: Told[]): Change[] {
  return pairUp(before, after, ({ id }) => id).flatMap(({ id, was, now }) => {
    const change = (type: Change['type'], message: Message): Change[] => [{ type, subject, id, message }];
    const { name } = (now ?? was)!;
    if (!was) return change('added', messages[`${subject}Added`]({ name }));
    if (!now) return change('removed', messages[`${subject}Removed`]({ name }));
    const moved = subject === 'state' ? messages.stateMoved : messages.vertexMoved;
    return [
      ...(differ(was.content, now.content)
        ? change('changed', messages.changed({ was: was.name, now: name }))
        : []),
      ...(differ(was.at, now.at) ? change('moved', moved({ name })) : []),
    ];
  });
}

/** One tidying moves everything, and would bury the rest. */
const movesLast = (changes: Change[]) =>
  changes.sort((a, b) => Number(a.type === 'moved') - Number(b.type === 'moved'));

const stroked = (first: string, second: string) => (second ? `${first}/${second}` : first);

function toldSketch({ settings, states, arcs }: Sketch) {
  const names = new Map<string | null, string>(states.map(({ id, name }) => [id, name]));
  const nameOf = (id: string | null) => names.get(id) || NONE;
  return {
    states: states.map(({ id, name, mark, x, y }): Told => ({
      id,
      name: stroked(nameOf(id), mark),
      content: [name, mark],
      at: [x, y],
    })),
    arcs: arcs.map(({ id, from, to, condition, output }): Told => {
      const [ends, on] = [{ from: nameOf(from), to: nameOf(to) }, stroked(condition, output)];
      return {
        id,
        name: on ? messages.branch({ ...ends, on }) : messages.arc(ends),
        content: [from, to, condition, output],
      };
    }),
    setting(key: keyof SketchSettings): string | Message {
      if (key === 'model') return modelNames[settings.model]();
      if (key === 'over') return messages[settings.over]();
      return key === 'initial' ? nameOf(settings.initial) : settings[key].join(', ') || NONE;
    },
  };
}

export function sketchChanges(before: Sketch, after: Sketch): Change[] {
  const [was, now] = [toldSketch(before), toldSketch(after)];
  const settings = (Object.keys(sketchSettingNames) as (keyof SketchSettings)[])
    .filter((key) => differ(before.settings[key], after.settings[key]))
    .map((id): Change => {
      const values = { setting: sketchSettingNames[id](), was: was.setting(id), now: now.setting(id) };
      return { type: 'changed', subject: 'settings', id, message: messages.setting(values) };
    });
  return movesLast([
    ...changesOf('state', was.states, now.states),
    ...changesOf('arc', was.arcs, now.arcs),
    ...settings,
  ]);
}

function vertexName(vertex: Vertex): string | Message {
  if (vertex.kind === 'start' || vertex.kind === 'end') return messages[vertex.kind]();
  return vertex.kind === 'condition'
    ? vertex.condition || '?'
    : vertex.operations.join('; ') || messages.empty();
}

function toldChart({ vertices, shifts }: Chart): Record<'vertex' | 'arc' | 'shift', Told[]> {
  const names = new Map(vertices.map((vertex) => [vertex.id, vertexName(vertex)]));
  return {
    vertex: vertices.map((vertex) => ({
      id: vertex.id,
      name: vertexName(vertex),
      content: [vertex.kind, labelsOf(vertex)],
      at: [vertex.x, vertex.y],
    })),
    arc: vertices.flatMap((vertex) =>
      exitsOf(vertex).flatMap(([exit, to]) => {
        if (!to) return [];
        const ends = { from: vertexName(vertex), to: names.get(to) ?? NONE };
        const name =
          exit === 'next' ? messages.arc(ends) : messages.branch({ ...ends, on: exit === 'one' ? '1' : '0' });
        return { id: exitKey(vertex.id, exit), name, content: to };
      }),
    ),
    shift: shifts.map(({ operation, conditions }) => ({
      id: operation,
      name: `${operation}: {${conditions.join(', ')}}`,
      content: conditions,
    })),
  };
}

export function chartChanges(before: Chart, after: Chart): Change[] {
  const [was, now] = [toldChart(before), toldChart(after)];
  return movesLast(
    (['vertex', 'arc', 'shift'] as const).flatMap((subject) =>
      changesOf(subject, was[subject], now[subject]),
    ),
  );
}
