import fc from 'fast-check';

/** A seeded function with no structure, on which a search has plenty to do. */
export function randomSpecification(inputCount: number, seed: number) {
  const inputs = Array.from({ length: inputCount }, (_, index) => `x${index + 1}`);
  const table = fc.sample(fc.noBias(fc.constantFrom('0', '1')), { seed, numRuns: 2 ** inputCount }).join('');
  return { inputs, outputs: [{ name: 'f', table }] };
}
