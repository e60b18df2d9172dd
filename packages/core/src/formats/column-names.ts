import { MAX_NAME_LENGTH } from './limits.ts';

/** x2 before x10. It does not depend on the machine's locale. */
export function byNaturalOrder(a: string, b: string): number {
  const padded = (name: string) => name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(12, '0'));
  const [left, right] = padded(a) === padded(b) ? [a, b] : [padded(a), padded(b)];
  return left < right ? -1 : Number(left > right);
}

/** Makes names differ, as `keyOf` sees them, by numbering the repeated ones. */
export function distinctNames(names: readonly string[], keyOf = (name: string) => name): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    let candidate = name;
    for (let copy = 2; taken.has(keyOf(candidate)); copy++) candidate = `${name}_n${copy}`;
    taken.add(keyOf(candidate));
    return candidate;
  });
}

/** Names for the columns of a table, of which a file may give only some. */
export function columnNames(
  given: { inputs: readonly string[]; outputs: readonly string[] },
  inputCount: number,
  outputCount: number,
): { inputs: string[]; outputs: string[] } {
  // In a circuit, 0 and 1 are constants and a leading ! is an inverse.
  const usable = (name = '') =>
    /^[01]$/.test(name)
      ? ''
      : name
          .replace(/\p{Cc}+/gu, ' ')
          .replace(/^!/, 'not_')
          .slice(0, MAX_NAME_LENGTH);
  const names = distinctNames([
    ...Array.from({ length: inputCount }, (_, at) => usable(given.inputs[at]) || `x${at + 1}`),
    ...Array.from(
      { length: outputCount },
      (_, at) => usable(given.outputs[at]) || (outputCount > 1 ? `f${at + 1}` : 'f'),
    ),
  ]);
  return { inputs: names.slice(0, inputCount), outputs: names.slice(inputCount) };
}
