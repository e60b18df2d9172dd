import { readProgram, successorsOf, type Assignment, type Exit } from '@sintez/core/microcode';

type Namer = (name: string) => string;

/** Variables and microblocks are numbered as a walk from the start meets them. */
export function canonicalProgram(source: string): string {
  const { variables, wires, conditions, blocks } = readProgram(source);
  const numbers = new Map<string, number>();
  const shapeOf: Namer = (name) => {
    const { role, width } = variables.find((own) => own.name === name)!;
    return `${role}${width}`;
  };
  const numberOf: Namer = (name) => {
    if (!numbers.has(name)) numbers.set(name, numbers.size);
    return `${shapeOf(name)}#${numbers.get(name)}`;
  };
  const written = (part: unknown, namer: Namer) =>
    JSON.stringify(part, (key, value: unknown) =>
      key === 'name' ? namer(value as string) : typeof value === 'bigint' ? `${value}` : value,
    );
  // Assignments act at once, so they are sorted by what they are without their names.
  const listed = (assignments: Assignment[]) =>
    assignments
      .map(({ targets, value }) => ({ part: [targets, value], shape: written([targets, value], shapeOf) }))
      .sort((a, b) => Number(a.shape > b.shape) - Number(a.shape < b.shape))
      .map(({ part }) => written(part, numberOf));

  const met = new Set([0]);
  for (const block of met) for (const next of successorsOf(blocks[block]!.exit)) met.add(next);
  const order = [...met];
  const exitOf = (exit: Exit): string =>
    exit.kind === 'test'
      ? `(${written(conditions[exit.condition]!.value, numberOf)} ${exitOf(exit.zero)} ${exitOf(exit.one)})`
      : exit.kind +
        successorsOf(exit)
          .map((to) => order.indexOf(to))
          .join();
  const ticks = order.map((at) => [
    blocks[at]!.kind,
    listed(blocks[at]!.assignments),
    exitOf(blocks[at]!.exit),
  ]);
  return [ticks, listed(wires)].join('\n');
}
