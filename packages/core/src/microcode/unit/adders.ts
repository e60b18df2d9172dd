import { add, bitwise, concat, not } from '../rtl/expression.ts';
import { OWN } from '../rtl/module.ts';
import { adderName, type Datapath } from './datapath.ts';

/** The shared adders, with the multiplexers and inverters at their inputs. */
export function buildAdders({ additions, needs, switches, module }: Datapath, rowCount: number): void {
  additions.forEach((used, adder) => {
    const [name, width] = [adderName(adder), needs[adder]!];
    const rows = Array.from({ length: rowCount }, (_, row) => used[row]);
    const [a, b] = [0, 1].map((side) => {
      const [place, words] = [`${name}${'ab'[side]}`, rows.map((own) => own?.words[side])];
      const word = switches.multiplexer(
        place,
        width,
        words.map((own) => (own?.op === 'not' ? not(own) : own)),
      );
      const invert = switches.signal(
        `ui${place}`,
        words.map((own) => own && own.op === 'not'),
      );
      if (invert.op === 'constant') return invert.value ? not(word) : word;
      return module.drive(`${OWN}M2_${place}`, bitwise('xor', word, concat(Array(width).fill(invert))));
    });
    module.drive(
      OWN + name,
      add(
        a!,
        b!,
        switches.multiplexer(
          `${name}c`,
          1,
          rows.map((own) => own?.carry),
        ),
      ),
    );
  });
}
