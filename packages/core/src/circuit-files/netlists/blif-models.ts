import { refuse, type Place } from '../../derivation/diagnostic.ts';
import { excerpt } from '../../formats/text.ts';
import type { Controls } from '../memory.ts';
import { messages } from '../messages.ts';
import type { Reading } from '../reading.ts';
import type { Cover } from './cover.ts';
import { statementsOf } from './signals.ts';

interface Latch extends Pick<Controls, 'trigger' | 'initial'> {
  input: string;
  output: string;
  control?: string;
  place: Place;
}

interface Model {
  name: string;
  place: Place;
  /** Clocks are among the inputs. */
  inputs: Map<string, Place>;
  outputs: Map<string, Place>;
  clocks: Set<string>;
  covers: (Cover & { inputs: string[]; output: string; place: Place })[];
  latches: Latch[];
  subcircuits: { model: string; pins: [formal: string, actual: string][]; place: Place }[];
}

const TRIGGERS = { re: 'rising', fe: 'falling', ah: 'high', al: 'low' } as const;
const LATCH = /^(\S+) (\S+)(?: (re|fe|ah|al) (\S+))?(?: ([0-3]))?$/i;
/** Without these the circuit would be another one. */
const UNREAD = ['.gate', '.mlatch', '.search', '.start_kiss', '.blackbox'];

export function modelsOf(text: string, title: string, reading: Reading): Model[] {
  const models: Model[] = [];
  let model: Model | undefined;
  let cover: Model['covers'][number] | undefined;
  let inDontCares = false;
  const begin = (name: string, place: Place) => {
    models.push({
      name,
      place,
      inputs: new Map(),
      outputs: new Map(),
      clocks: new Set(),
      covers: [],
      latches: [],
      subcircuits: [],
    });
    return models.at(-1)!;
  };

  for (const { text: line, place } of statementsOf(text, (own) => own.endsWith('\\'))) {
    const [first = '', ...words] = line.split(/\s+/);
    const command = first.toLowerCase();
    const expected = (form: string) => refuse(messages.blifLine({ text: excerpt(line), form }), place);
    reading.grow(1 + words.length);
    if (command === '.model' || command === '.end') {
      const name = words.join(' ') || title;
      [model, cover, inDontCares] = [command === '.end' ? undefined : begin(name, place), undefined, false];
      continue;
    }
    if (inDontCares) continue;
    if (!command.startsWith('.')) {
      if (!cover) return expected('.model, .inputs, .outputs, .names, .latch, .subckt');
      const row = first + words.join('');
      const count = cover.inputs.length;
      if (row.length !== count + 1 || !/^[01-]*[01]$/.test(row)) refuse(messages.blifRow({ count }), place);
      if (cover.cubes.length && cover.value !== row.endsWith('1')) refuse(messages.blifMixed(), place);
      reading.grow(count >> 3);
      cover.value = row.endsWith('1');
      cover.cubes.push(row.slice(0, -1));
      continue;
    }

    model ??= begin(title, place);
    cover = undefined;
    if (command === '.inputs' || command === '.outputs' || command === '.clock') {
      for (const name of words) (command === '.outputs' ? model.outputs : model.inputs).set(name, place);
      if (command === '.clock') for (const name of words) model.clocks.add(name);
    } else if (command === '.names') {
      const output = words.pop() ?? expected('.names a b y');
      model.covers.push((cover = { inputs: words, output, cubes: [], value: true, place }));
    } else if (command === '.conn') {
      if (words.length !== 2) expected('.conn a y');
      model.covers.push({ inputs: [words[0]!], output: words[1]!, cubes: ['1'], value: true, place });
    } else if (command === '.latch') {
      const [, input = '', output = '', type = 're', control, initial] =
        LATCH.exec(words.join(' ')) ?? expected('.latch d q [re|fe|ah|al clock] [0|1|2|3]');
      const trigger = TRIGGERS[type.toLowerCase() as keyof typeof TRIGGERS];
      const latch: Latch = { input, output, trigger, initial: initial === '1' ? 1 : 0, place };
      if (control && control !== 'NIL') model.clocks.add((latch.control = control));
      model.latches.push(latch);
    } else if (command === '.subckt') {
      const form = '.subckt model pin=signal …';
      const name = words.shift() ?? expected(form);
      const pins = words.map(
        (word) => (/^([^=]+)=(.+)$/.exec(word) ?? expected(form)).slice(1) as [string, string],
      );
      model.subcircuits.push({ model: name, pins, place });
    } else if (UNREAD.includes(command)) {
      refuse(messages.blifCommand({ name: command }), place);
    } else {
      inDontCares = command === '.exdc';
      reading.warn(messages.blifSkipped({ name: excerpt(first) }), place);
    }
  }
  return models;
}
