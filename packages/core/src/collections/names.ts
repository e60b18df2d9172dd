/** Such as `x1`, `x2`, `x3`. */
export const numberedNames = (stem: string, count: number): string[] =>
  Array.from({ length: count }, (_, at) => stem + (at + 1));
