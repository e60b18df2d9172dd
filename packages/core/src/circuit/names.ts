/** A prefix that gives names unlike any in `taken`, bare or with a number. */
export function freePrefix(choices: readonly string[], taken: readonly string[]): string {
  const stems = new Set(taken.map((name) => name.replace(/_?\d+$/, '')));
  let prefix = choices.find((choice) => !stems.has(choice)) ?? choices[0]!;
  while (stems.has(prefix)) prefix += choices[0]!;
  return prefix;
}

/** φ for a single helper function, and φ1, φ2, … for several. */
export function helperNames(count: number, taken: readonly string[]): string[] {
  const prefix = freePrefix(['φ', 'ψ', 'z'], taken);
  return Array.from({ length: count }, (_, index) => (count > 1 ? prefix + (index + 1) : prefix));
}

export const gatePrefix = (taken: readonly string[]): string => freePrefix(['g', 'e', 'n'], taken);
