import {
  MAX_STATES,
  MAX_TRANSITIONS,
  reachableStates,
  type Machine,
  type Transition,
} from '../automata/machine.ts';
import { flawsOf } from '../automata/moves.ts';
import { groupBy } from '../collections/groups.ts';
import { attempt, InputError, refuse, type Diagnostic } from '../derivation/diagnostic.ts';
import type { Message } from '../derivation/message.ts';
import { excerpt } from '../formats/text.ts';
import { bitInput, bitOutput, letterInput, letterOutput, type Reader } from './channels.ts';
import { messages } from './messages.ts';
import { isOtherwise, nameKey, Names } from './names.ts';
import type { Sketch, SketchArc, SketchState } from './sketch.ts';

export interface SketchReading {
  /** Absent if there is an error. */
  machine?: Machine;
  /** Errors come first. `parts` are the ids of states and arcs. */
  diagnostics: Diagnostic[];
  /** By the state's place in the machine. */
  stateIds: string[];
  /** By the transition's place in the machine. One arc may make several transitions. */
  arcIds: string[];
}

const error = (message: Message, ...parts: string[]): Diagnostic => ({ severity: 'error', message, parts });
const warning = (message: Message, parts: string[]): Diagnostic => ({ severity: 'warning', message, parts });
const isError = ({ severity }: Diagnostic) => severity === 'error';
const tooLarge = () => refuse(messages.tooLarge({ states: MAX_STATES, transitions: MAX_TRANSITIONS }));

function nameFaults(states: readonly SketchState[]): Diagnostic[] {
  return [...groupBy(states, ({ name }) => name.trim())].flatMap(([name, own]) => {
    if (name && own.length < 2) return [];
    const message = name ? messages.repeatedName({ name: excerpt(name) }) : messages.unnamed();
    return { ...error(message), parts: own.map(({ id }) => id) };
  });
}

function readersOf({ settings, states, arcs }: Sketch, found: Diagnostic[]) {
  const { model, over } = settings;
  const [readInput, readOutput] = over === 'bits' ? [bitInput, bitOutput] : [letterInput, letterOutput];
  const [outputs, marks] = [
    model === 'moore' ? [] : settings.outputs,
    model === 'mealy' ? [] : settings.marks,
  ];
  const readers = {
    input: readInput(
      settings.inputs,
      arcs.map(({ condition }) => condition),
    ),
    output: readOutput(outputs, model === 'moore' ? [] : arcs.map(({ output }) => output), 'y'),
    mark: readOutput(
      marks,
      model === 'mealy' ? [] : states.map(({ mark }) => mark),
      model === 'moore' ? 'y' : 'r',
    ),
  };
  const all = [readers.input, readers.output, readers.mark];
  [settings.inputs, outputs, marks].forEach((declared, at) => {
    for (const name of declared.length ? all[at]!.names.slice(new Names(declared).all.length) : [])
      found.push(warning(messages.undeclared({ name: excerpt(name) }), []));
  });
  for (const [name, again] of groupBy(
    all.flatMap(({ channel }) => channel.bits),
    nameKey,
  ).values())
    if (again) found.push(error(messages.repeatedSignal({ name: excerpt(name!) })));
  return readers;
}

/** Reads each text once, and tells `blame` of those that it cannot read. */
function remembering<Value>({ read }: Reader<Value>) {
  const known = new Map<string, Value | InputError>();
  return (text: string, blame: (problem: Message) => void): Value | undefined => {
    if (!known.has(text))
      known.set(
        text,
        attempt(() => read(text)),
      );
    const value = known.get(text)!;
    if (!(value instanceof InputError)) return value;
    blame(value.diagnostics[0].message);
    return undefined;
  };
}

function assemble(sketch: Sketch, found: Diagnostic[], arcIds: string[]): Machine {
  const { settings, states, arcs } = sketch;
  const { input, output, mark } = readersOf(sketch, found);
  const [readCondition, readOutput, readMark] = [remembering(input), remembering(output), remembering(mark)];
  const places = new Map<string | null, number>(states.map(({ id }, place) => [id, place]));
  const isJoined = ({ from, to }: SketchArc) => places.has(from) && (to === null || places.has(to));
  for (const arc of arcs) if (!isJoined(arc)) found.push(error(messages.looseArc(), arc.id));
  const leaving = groupBy(arcs.filter(isJoined), ({ from }) => from);
  const nameOf = (id: string | null) => excerpt(states[places.get(id) ?? -1]?.name ?? '–');
  const onArc = ({ from, to }: SketchArc, problem: Message) =>
    messages.onArc({ from: nameOf(from), to: nameOf(to), problem });

  const transitions: Transition[] = [];
  states.forEach(({ id }, from) => {
    const read = (leaving.get(id) ?? []).map((arc) => {
      const blame = (problem: Message) => found.push(error(onArc(arc, problem), arc.id));
      const cubes = isOtherwise(arc.condition) ? undefined : (readCondition(arc.condition, blame) ?? null);
      if (cubes?.length === 0) found.push(warning(onArc(arc, messages.never()), [arc.id]));
      return { arc, cubes, value: settings.model === 'moore' ? '' : (readOutput(arc.output, blame) ?? '') };
    });
    const rest = read.some(({ cubes }) => cubes === undefined)
      ? input.rest(read.flatMap(({ cubes }) => cubes ?? []))
      : [];
    const rows = read.flatMap(({ arc, cubes = rest, value }) => {
      if (transitions.length + (cubes?.length ?? 0) > MAX_TRANSITIONS) tooLarge();
      return (cubes ?? []).map((when) => ({ arc, when, value }));
    });
    if (input.channel.letters) rows.sort((a, b) => (a.when < b.when ? -1 : Number(a.when > b.when)));
    for (const { arc, when, value } of rows) {
      if (arcIds.push(arc.id) > MAX_TRANSITIONS) tooLarge();
      transitions.push({ from, when, to: places.get(arc.to) ?? null, output: value });
    }
  });

  const marked = states.map(({ id, name, mark: text }) => {
    const blame = (problem: Message) =>
      found.push(error(messages.onState({ state: excerpt(name), problem }), id));
    return { name: name.trim(), mark: settings.model === 'mealy' ? '' : (readMark(text, blame) ?? '') };
  });
  const initial = places.get(settings.initial) ?? -1;
  return {
    input: input.channel,
    output: output.channel,
    mark: mark.channel,
    states: marked,
    initial,
    transitions,
  };
}

function behaviourFaults(machine: Machine, stateIds: string[], arcIds: string[]): Diagnostic[] {
  const found: Diagnostic[] = flawsOf(machine).map(({ diagnostic, state, transitions }) => ({
    ...diagnostic,
    parts: [stateIds[state]!, ...new Set(transitions.map((at) => arcIds[at]!))],
  }));
  if (machine.initial < 0) return found;
  const reached = new Set(reachableStates(machine));
  const lost = [...stateIds.keys()].filter((state) => !reached.has(state));
  const names = lost.slice(0, 8).map((state) => excerpt(machine.states[state]!.name));
  if (lost.length > names.length) names.push('…');
  if (lost.length)
    found.push(
      warning(
        messages.unreachable({ names: names.join(', ') }),
        lost.map((state) => stateIds[state]!),
      ),
    );
  return found;
}

/** It never throws: whatever is wrong with the sketch is a diagnostic. */
export function readSketch(sketch: Sketch): SketchReading {
  const stateIds = sketch.states.map(({ id }) => id);
  const arcIds: string[] = [];
  let found: Diagnostic[] = [];
  const machine = attempt(() => {
    if (!stateIds.length) refuse(messages.noStates());
    if (stateIds.length > MAX_STATES || sketch.arcs.length > MAX_TRANSITIONS) tooLarge();
    const read = assemble(sketch, found, arcIds);
    // With an arc missing, a gap or an unreachable state would be a false alarm.
    if (!found.some(isError)) found = found.concat(behaviourFaults(read, stateIds, arcIds));
    if (read.initial < 0) found.unshift(error(messages.noInitial()));
    return read;
  });
  found = [
    ...(machine instanceof InputError ? machine.diagnostics : []),
    ...nameFaults(sketch.states),
    ...found,
  ];
  const errors = found.filter(isError);
  const diagnostics = [...errors, ...found.filter((diagnostic) => !isError(diagnostic))];
  return {
    ...(!errors.length && !(machine instanceof InputError) && { machine }),
    diagnostics,
    stateIds,
    arcIds,
  };
}

/** It throws `InputError` while the sketch is unfinished. */
export function machineOf(sketch: Sketch): Machine {
  const { machine, diagnostics } = readSketch(sketch);
  if (machine) return machine;
  const [first, ...more] = diagnostics.filter(isError).slice(0, 20);
  throw new InputError(first!, ...more);
}
