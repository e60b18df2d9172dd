/** Lists of numbers in one array: the list `at` runs from `starts[at]` to `starts[at + 1]`. */
export interface Sparse {
  count: number;
  starts: Int32Array;
  entries: Int32Array;
}

export function sparseOf(lists: readonly number[][]): Sparse {
  const starts = new Int32Array(lists.length + 1);
  lists.forEach((list, at) => (starts[at + 1] = starts[at]! + list.length));
  const entries = new Int32Array(starts[lists.length]!);
  lists.forEach((list, at) => entries.set(list, starts[at]));
  return { count: lists.length, starts, entries };
}

/** For each number below `width`, the lists that have it. */
export function transposed({ count, starts, entries }: Sparse, width: number): Sparse {
  const size = starts[count]!;
  const own = { count: width, starts: new Int32Array(width + 2), entries: new Int32Array(size) };
  for (let at = 0; at < size; at++) own.starts[entries[at]! + 2]!++;
  for (let list = 2; list <= width; list++) own.starts[list]! += own.starts[list - 1]!;
  for (let list = 0; list < count; list++)
    for (let at = starts[list]!; at < starts[list + 1]!; at++)
      own.entries[own.starts[entries[at]! + 1]!++] = list;
  return own;
}
