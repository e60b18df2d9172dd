const HIGHEST = 9999;

/** Reads `1-20, 25`. Undefined if it is not such a list. */
export function readNumbers(text: string): number[] | undefined {
  const numbers = new Set<number>();
  for (const part of text.replace(/\s*[-–—]\s*/g, '-').match(/[^\s,;]+/g) ?? []) {
    const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(part) ?? [];
    const [first, last] = [Number(from), Number(to)];
    if (!(first >= 1 && first <= last && last <= HIGHEST)) return undefined;
    for (let number = first; number <= last; number++) numbers.add(number);
  }
  return [...numbers];
}

export function writeNumbers(numbers: readonly number[]): string {
  const runs: [number, number][] = [];
  for (const number of numbers) {
    const run = runs.at(-1);
    if (run?.[1] === number - 1) run[1] = number;
    else runs.push([number, number]);
  }
  return runs.map(([first, last]) => (first === last ? first : `${first}–${last}`)).join(', ');
}
