import { refuse, type Place } from '../../derivation/diagnostic.ts';
import { excerpt, linesOf, placeIn, spanOf } from '../../formats/text.ts';
import { messages } from '../messages.ts';
import type { Bits, Sheet } from '../sheet.ts';

interface Statement {
  text: string;
  place: Place;
}

/** The lines that say something, without `#` comments, and with those that `continues` joined to the next. */
export function* statementsOf(text: string, continues: (line: string) => boolean): Generator<Statement> {
  let pieces: string[] = [];
  let place: Place | undefined;
  for (const line of linesOf(`${text}\n`)) {
    const own = line.text.split('#', 1)[0]!.trim();
    if (own) {
      const start = line.text.indexOf(own);
      const here = placeIn(line, start, start + own.length);
      place = spanOf(place ?? here, here);
      pieces.push(own.replace(/\\$/, ''));
    }
    if (!place || continues(own)) continue;
    const whole = pieces.join(' ').trim();
    if (whole) yield { text: whole, place };
    [pieces, place] = [[], undefined];
  }
}

/** The named signals of a netlist, which may be read before they are defined. */
export class Signals {
  private readonly sheet: Sheet;
  private readonly known = new Map<string, { bits: Bits; place: Place; defined: boolean }>();

  constructor(sheet: Sheet) {
    this.sheet = sheet;
  }

  read(name: string, place: Place): Bits {
    if (!this.known.has(name)) this.known.set(name, { bits: this.sheet.fresh(), place, defined: false });
    return this.known.get(name)!.bits;
  }

  define(name: string, bits: Bits, place: Place): void {
    this.sheet.tie(this.read(name, place), bits);
    const signal = this.known.get(name)!;
    if (signal.defined) refuse(messages.twice({ name: excerpt(name) }), place);
    signal.defined = true;
  }

  requireDefined(): void {
    for (const [name, { defined, place }] of this.known)
      if (!defined) refuse(messages.undefined({ name: excerpt(name) }), place);
  }
}
