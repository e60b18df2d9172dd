import type { Machine } from '../automata/machine.ts';
import { flawsOf } from '../automata/moves.ts';
import { attempt, InputError, refuse, type Diagnostic } from '../derivation/diagnostic.ts';
import { MAX_FILE_BYTES } from '../formats/limits.ts';
import { readSketch } from '../sketch/read.ts';
import type { Sketch } from '../sketch/sketch.ts';
import { checkSketchSize, sketchOf } from '../sketch/write.ts';
import { readFsm } from './fsm.ts';
import { messages } from './messages.ts';
import { readKiss } from './read-kiss.ts';
import { hasTable, readTable } from './tables/read.ts';

type AutomatonFormat = 'kiss2' | 'fsm' | 'table';

const MAX_BYTES = { kiss2: MAX_FILE_BYTES, fsm: 4 * 2 ** 20, table: 4 * 2 ** 20 };
const MAX_DIAGNOSTICS = 10;

/** A row of a PLA may have four fields too, but then each of them is bits. */
function looksLikeKiss(given: string): boolean {
  const head = given.replace(/[\u00a0\ufeff]/g, ' ');
  if (/^[ \t]*\.start_kiss\b/im.test(head)) return true;
  if (!/^[ \t]*\.i[ \t]/im.test(head)) return false;
  const rows = head.matchAll(/^[ \t]*[-01]+[ \t]+([^\s#|]+[ \t]+[^\s#|]+)[ \t]+[-01]+[ \t]*$/gm);
  return /^[ \t]*\.[sr][ \t]/im.test(head) || [...rows].some(([, states]) => /[^-012~\s]/.test(states!));
}

/** Undefined for anything else, such as a truth table or a PLA. */
export function automatonFormatOf(text: string, fileName = ''): AutomatonFormat | undefined {
  const head = text.slice(0, 20_000);
  const extension = /\.(\w+)$/.exec(fileName)?.[1]!.toLowerCase();
  if (/^\s*</.test(head) && /<fsm[\s>]/.test(head)) return 'fsm';
  if (extension === 'kiss2' || extension === 'kiss' || looksLikeKiss(head)) return 'kiss2';
  if (extension === 'fsm') return 'fsm';
  if (text.length > MAX_BYTES.table || !['csv', 'tsv', 'txt', undefined].includes(extension))
    return undefined;
  return attempt(() => hasTable(text)) === true ? 'table' : undefined;
}

function parse(text: string, fileName?: string) {
  const format = automatonFormatOf(text, fileName) ?? 'table';
  if (text.length > MAX_BYTES[format]) refuse(messages.tooLarge({ most: MAX_BYTES[format] / 2 ** 20 }));
  if (format === 'kiss2') return { format, ...readKiss(text) };
  return { format, ...(format === 'fsm' ? readFsm(text) : readTable(text)) };
}

/** Throws the errors, if there are any, and else gives the first warnings. */
function settled(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const [first, ...more] = diagnostics
    .filter(({ severity }) => severity === 'error')
    .slice(0, MAX_DIAGNOSTICS);
  if (first) throw new InputError(first, ...more);
  const count = diagnostics.length - MAX_DIAGNOSTICS;
  if (count <= 0) return [...diagnostics];
  return [
    ...diagnostics.slice(0, MAX_DIAGNOSTICS),
    { severity: 'warning', message: messages.moreWarnings({ count }) },
  ];
}

/** A sound automaton, or `InputError`. Only a file that has positions gives `sketch`. */
export function readAutomaton(
  text: string,
  fileName?: string,
): { machine: Machine; sketch?: Sketch; warnings: Diagnostic[] } {
  const file = parse(text, fileName);
  if (file.format === 'kiss2') {
    const flaws = flawsOf(file.machine).map(({ diagnostic, state, transitions }) => {
      const place = transitions.length ? file.rowPlaces[transitions.at(-1)!] : file.statePlaces[state];
      return { ...diagnostic, place };
    });
    return { machine: file.machine, warnings: settled([...file.warnings, ...flaws]) };
  }
  const { machine, diagnostics } = readSketch(file.sketch);
  const placed = diagnostics.map(({ severity, message, parts }): Diagnostic => {
    const place = parts?.length ? file.placeOf(parts.at(-1)!) : undefined;
    return { severity, message, ...(place && { place }) };
  });
  const warnings = settled([...file.warnings, ...placed]);
  return { machine: machine!, ...(file.format === 'fsm' && { sketch: file.sketch }), warnings };
}

/** For the editor: overlapping conditions and unreadable labels are kept, for `readSketch` to point out. */
export function openAutomaton(text: string, fileName?: string): { sketch: Sketch; warnings: Diagnostic[] } {
  const file = parse(text, fileName);
  const sketch = file.format === 'kiss2' ? sketchOf(file.machine) : file.sketch;
  checkSketchSize(sketch);
  return { sketch, warnings: settled(file.warnings) };
}
