import type { Message } from '@sintez/core/derivation';
import { partName, pinKey, pinsOf, type Diagram, type Part, type PinRef } from '@sintez/core/diagram';
import { pairUp, type Change } from './change.ts';
import { messages, settingNames } from './messages.ts';

const differ = (a: unknown, b: unknown) => JSON.stringify(a) !== JSON.stringify(b);

function shown(value: unknown): string | Message {
  if (typeof value === 'boolean') return value ? messages.yes() : messages.no();
  return Array.isArray(value) ? value.join('+') : String(value);
}

function alterations(was: Part, now: Part): Message[] {
  const part = partName(now);
  const told = differ(partName(was), part) ? [messages.partReplaced({ was: partName(was), now: part })] : [];
  if (was.kind !== now.kind) return told;
  const [old, fresh]: Record<string, unknown>[] = [was, now];
  for (const [key, name] of Object.entries(settingNames))
    if (differ(old![key], fresh![key]))
      told.push(messages.setting({ part, setting: name(), was: shown(old![key]), now: shown(fresh![key]) }));
  for (const key of ['words', 'document'] as const)
    if (differ(old![key], fresh![key])) told.push(messages[key]({ part }));
  return told;
}

function partChanges(before: Diagram, after: Diagram): Change[] {
  return pairUp(before.parts, after.parts, ({ id }) => id).flatMap(({ id, was, now }) => {
    const change = (type: Change['type'], message: Message): Change => ({
      type,
      subject: 'part',
      id,
      message,
    });
    const part = partName((now ?? was)!);
    if (!was) return [change('added', messages.partAdded({ part }))];
    if (!now) return [change('removed', messages.partRemoved({ part }))];
    const moved = was.x !== now.x || was.y !== now.y ? [change('moved', messages.partMoved({ part }))] : [];
    return [...alterations(was, now).map((message) => change('changed', message)), ...moved];
  });
}

/** A pin is named only where its part has several on that side. */
function pinNamer({ parts }: Diagram) {
  const byId = new Map(parts.map((part) => [part.id, part]));
  return (end: PinRef, side: 'inputs' | 'outputs'): Message | string => {
    const owner = byId.get(end.part);
    if (!owner) return pinKey(end);
    const part = partName(owner);
    const pins = pinsOf(owner, new Map())[side];
    const at = pins.findIndex(({ id }) => id === end.pin);
    const pin = pins[at];
    if (pin?.inverted) return messages.inverse({ part });
    if (!pin || pins.filter(({ inverted }) => !inverted).length < 2) return part;
    return messages.pin({ part, pin: pin.name || String(at + 1) });
  };
}

function wireChanges(before: Diagram, after: Diagram): Change[] {
  const [oldPin, pin] = [pinNamer(before), pinNamer(after)];
  return pairUp(before.wires, after.wires, ({ to }) => pinKey(to)).flatMap(({ id, was, now }) => {
    const change = (type: Change['type'], message: Message) => [{ type, subject: 'wire', id, message }];
    if (was && now && pinKey(was.from) === pinKey(now.from)) return [];
    const [wire, name] = now ? [now, pin] : [was!, oldPin];
    const ends = { from: name(wire.from, 'outputs'), to: name(wire.to, 'inputs') };
    if (!now) return change('removed', messages.wireRemoved(ends));
    if (!was) return change('added', messages.wireAdded(ends));
    return change('changed', messages.wireChanged({ ...ends, was: oldPin(was.from, 'outputs') }));
  });
}

function testChanges(before: Diagram, after: Diagram): Change[] {
  return pairUp(before.tests, after.tests, ({ id }) => id).flatMap(({ id, was, now }) => {
    const change = (type: Change['type'], message: Message) => [{ type, subject: 'test', id, message }];
    const { name } = (now ?? was)!;
    if (!was) return change('added', messages.testAdded({ name }));
    if (!now) return change('removed', messages.testRemoved({ name }));
    const edited = differ([was.columns, was.rows], [now.columns, now.rows]);
    return [
      ...(was.name === name ? [] : change('changed', messages.testRenamed({ was: was.name, name }))),
      ...(edited ? change('changed', messages.testChanged({ name })) : []),
    ];
  });
}

/** Moves come last: one tidying moves every part, and would bury the rest. */
export function diagramChanges(before: Diagram, after: Diagram): Change[] {
  return [partChanges, wireChanges, testChanges]
    .flatMap((find) => find(before, after))
    .sort((a, b) => Number(a.type === 'moved') - Number(b.type === 'moved'));
}
