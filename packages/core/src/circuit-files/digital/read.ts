import { InputError, refuse, type Place } from '../../derivation/diagnostic.ts';
import type { Message } from '../../derivation/message.ts';
import { MAX_FILE_BYTES } from '../../formats/limits.ts';
import { LeftOut, type Component } from '../drawings/component.ts';
import { Drawing } from '../drawings/drawing.ts';
import { Nets } from '../drawings/nets.ts';
import { messages } from '../messages.ts';
import { Reading, type CircuitFile, type Siblings } from '../reading.ts';
import { digitalFileOf } from './file.ts';
import { LOGIC } from './logic.ts';
import { MEMORY } from './memory.ts';
import { siteOf } from './site.ts';
import { subcircuit, type Circuit } from './subcircuit.ts';
import { testsOf } from './tests.ts';
import { port, WIRING } from './wiring.ts';

const KINDS = new Map(Object.entries({ ...WIRING, ...LOGIC, ...MEMORY }));
/** Tokens run and cells made by all the tests of a file: about a second. */
const MAX_TEST_WORK = 4_000_000;

export function readDigital(text: string, title: string, siblings?: Siblings): CircuitFile {
  const reading = new Reading();
  const circuits = new Map<string, Circuit>();
  let [work, length] = [0, 0];
  const open = (name: string, source: string) => {
    if ((length += source.length) > MAX_FILE_BYTES) refuse(messages.tooLarge());
    const file = digitalFileOf(source);
    const pins = file.parts.filter((part) => ['In', 'Clock', 'Out'].includes(part.name));
    const pinIds = new Map(pins.map((part, number) => [part, `pin${number + 1}`]));
    return circuits.set(name, { ...file, index: circuits.size, pinIds }).get(name)!;
  };
  const inFile = (file: string, problem: Message, place?: Place) =>
    messages.inFile({ file, line: place?.line ?? 1, problem });
  const missing = new Map<string, Message | undefined>();

  function siblingOf(part: Component): Circuit {
    // Only a bare name is asked for, so a file cannot reach outside its folder.
    const name = part.name.split(/[\\/]/).at(-1)!;
    if (circuits.has(name)) return circuits.get(name)!;
    try {
      const source = missing.has(name) || /[\p{Cc}:]/u.test(name) ? undefined : siblings?.(name);
      if (source !== undefined) return open(name, source);
      missing.set(name, missing.get(name));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      missing.set(name, inFile(name, error.diagnostics[0].message, error.diagnostics[0].place));
    }
    throw new LeftOut(missing.get(name) ?? messages.sibling(part.where));
  }

  open(`${title}.dig`, text);
  // Subcircuits join the map while it is walked.
  for (const [name, { index, parts, wires, pinIds }] of circuits) {
    const warn: Drawing['warn'] = (message, place) =>
      index ? reading.warn(inFile(name, message, place)) : reading.warn(message, place);
    const nets = new Nets(wires, false);
    for (const part of parts)
      if (part.name === 'Tunnel') nets.tunnel(part.origin, part.text('NetName').trim());
    const drawing = new Drawing(reading, nets, warn);
    for (const part of parts) {
      drawing.place(part, () => {
        const site = siteOf(part, drawing);
        if (pinIds.has(part)) return port(site, pinIds.get(part));
        if (part.name.endsWith('.dig')) return subcircuit(site, siblingOf(part));
        const kind = KINDS.get(part.name);
        if (!kind) throw new LeftOut(messages.lacking(part.where));
        return kind(site);
      });
    }
    const diagram = drawing.finish();
    const tests = testsOf(parts, diagram, warn, (more) => !more || (work += more) <= MAX_TEST_WORK);
    reading.add(index, name.replace(/\.dig$/, ''), { ...diagram, tests });
  }
  return reading.result();
}
