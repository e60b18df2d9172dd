import { groupBy } from '../collections/groups.ts';
import { refuse, type Diagnostic, type Place } from '../derivation/diagnostic.ts';
import type { Message } from '../derivation/message.ts';
import { MAX_LABEL_LENGTH, type Diagram, type Library } from '../diagram/diagram.ts';
import { messages } from './messages.ts';

const MAX_WARNINGS = 200;
/** Parts, bits of pins and cells of tests, in one file with all its subcircuits. */
const MAX_SIZE = 2_000_000;

export interface CircuitFile {
  /** The key in `library` of the circuit that the file is about. */
  main: string;
  library: Library;
  warnings: Diagnostic[];
}

/** The text of a file in the same folder, by its bare name. */
export type Siblings = (fileName: string) => string | undefined;

export const shortened = (label: string): string => label.trim().slice(0, MAX_LABEL_LENGTH);

export const circuitId = (index: number): string => `circuit${index + 1}`;

/** What has been read of one file so far. */
export class Reading {
  private readonly library = new Map<string, { title: string; diagram: Diagram }>();
  private readonly warnings: Diagnostic[] = [];
  private unshown = 0;
  private size = 0;

  grow(by: number): void {
    if ((this.size += by) > MAX_SIZE) refuse(messages.tooLarge());
  }

  warn(message: Message, place?: Place): void {
    if (this.warnings.length < MAX_WARNINGS)
      this.warnings.push({ severity: 'warning', message, ...(place && { place }) });
    else this.unshown++;
  }

  add(index: number, title: string, diagram: Diagram): void {
    this.library.set(circuitId(index), { title: shortened(title) || circuitId(index), diagram });
  }

  result(main = 0): CircuitFile {
    const { library, warnings, unshown } = this;
    if (![...library.values()].some(({ diagram }) => diagram.parts.length) && !warnings.length)
      refuse(messages.empty());
    if (unshown) warnings.push({ severity: 'warning', message: messages.moreWarnings({ count: unshown }) });
    return { main: circuitId(main), library, warnings };
  }
}

/** The circuits that have a clock, or hold one that has at any depth. A clock is a pin here, so each must hand it down. */
export function clockedCircuits<Key>(
  own: readonly Key[],
  uses: readonly (readonly [outer: Key, inner: Key])[],
): Set<Key> {
  const users = groupBy(uses, ([, inner]) => inner);
  const clocked = new Set(own);
  for (const inner of clocked) for (const [outer] of users.get(inner) ?? []) clocked.add(outer);
  return clocked;
}
