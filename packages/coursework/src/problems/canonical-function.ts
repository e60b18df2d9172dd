/** Up to this many inputs every tie is followed, so the form is exact. */
const EXACT_INPUTS = 7;
/** Beyond them, equal forms still mean equivalent functions, but an equivalence may be missed. */
const MOST_TIES = 8;

/** The table in which the input `bit` has moved up to `top`, inverted if `flip`. The others keep their order. */
function lifted(table: Int32Array, bit: number, top: number, flip: number): Int32Array {
  const [below, span] = [(1 << bit) - 1, (2 << top) - 1];
  return table.map((_, row) => {
    const rest = row & (span >> 1);
    const own = ((row >> top) & 1) ^ flip;
    return table[(row & ~span) | ((rest & ~below) << 1) | (own << bit) | (rest & below)]!;
  });
}

/** What no order or polarity of the inputs below `top` changes: how often `top` matters, and a sum over each cofactor. */
function signatureOf(table: Int32Array, top: number): Int32Array {
  const sums = new Int32Array(1 + (table.length >> top));
  table.forEach((value, row) => {
    if (value !== table[row ^ (1 << top)]) sums[0]!++;
    sums[1 + (row >> top)]! += (value + 1) ** 3;
  });
  return sums;
}

function compare(a: Int32Array, b: Int32Array): number {
  const at = a.findIndex((value, place) => value !== b[place]);
  return at < 0 ? 0 : a[at]! - b[at]!;
}

/**
 * One text for all functions that differ only by the order and polarity of their inputs (an NP class).
 * Inputs are placed from the top down, and only the placings with the least signature go on.
 */
export function canonicalRows(rows: readonly string[]): string {
  const values = [...new Set(rows)].sort();
  const ranks = new Map(values.map((value, rank) => [value, rank]));
  const inputCount = Math.log2(rows.length);
  let tables: Int32Array[] = [Int32Array.from(rows, (value) => ranks.get(value)!)];
  for (let top = inputCount - 1; top >= 0; top--) {
    const ties = new Map<string, Int32Array>();
    let least: Int32Array | undefined;
    for (const table of tables)
      for (let choice = 0; choice < 2 * (top + 1); choice++) {
        const next = lifted(table, choice >> 1, top, choice & 1);
        const signature = signatureOf(next, top);
        const order = least ? compare(signature, least) : -1;
        if (order < 0) {
          least = signature;
          ties.clear();
        }
        if (order <= 0) ties.set(next.join(), next);
      }
    tables = [...ties.values()].sort(compare).slice(0, inputCount > EXACT_INPUTS ? MOST_TIES : undefined);
  }
  return Array.from(tables[0]!, (rank) => values[rank]).join();
}
