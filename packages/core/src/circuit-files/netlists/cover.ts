import { gate, joined } from '../gates.ts';
import type { Bits, Sheet } from '../sheet.ts';

/** The rows of a `.names`: the function is `value` on these cubes, and the other value elsewhere. */
export interface Cover {
  cubes: string[];
  value: boolean;
}

const isOdd = (cube: string) => cube.replaceAll('0', '').length % 2 === 1;

/** A cover as one gate if it is one, and as two levels otherwise. `literal` gives an input or its inverse. */
export function buildCover(
  sheet: Sheet,
  { cubes, value }: Cover,
  literal: (input: number, direct: boolean) => Bits,
  label: string,
): Bits {
  const terms = cubes.map((cube) =>
    [...cube].flatMap((sign, input) => (sign === '-' ? [] : { input, direct: sign === '1' })),
  );
  if (!terms.length) return sheet.constant(0);
  if (terms.some((term) => !term.length)) return sheet.constant(value ? 1 : 0);
  const read = (term: (typeof terms)[number]) => term.map(({ input, direct }) => literal(input, direct));
  const plain = (term: (typeof terms)[number]) => term.map(({ input }) => literal(input, true));

  const { length } = cubes[0]!;
  const isParity =
    length > 1 &&
    new Set(cubes).size === 2 ** (length - 1) &&
    cubes.every((cube) => !cube.includes('-') && isOdd(cube) === isOdd(cubes[0]!));
  if (isParity) return gate(sheet, isOdd(cubes[0]!) === value ? 'xor' : 'xnor', plain(terms[0]!), label);

  const all = terms.flat();
  if (terms.length === 1 || all.length === terms.length) {
    const [direct, inverted] = terms.length === 1 ? (['and', 'or'] as const) : (['or', 'and'] as const);
    // By De Morgan's law a gate of inverses needs no inverters.
    return all.some((own) => own.direct)
      ? gate(sheet, value ? direct : `n${direct}`, read(all), label)
      : gate(sheet, value ? `n${inverted}` : inverted, plain(all), label);
  }
  return gate(
    sheet,
    value ? 'or' : 'nor',
    terms.map((term) => joined(sheet, 'and', read(term))),
    label,
  );
}
