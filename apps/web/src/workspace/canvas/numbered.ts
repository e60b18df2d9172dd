/** Names that would be the same are numbered. */
export function numbered(names: readonly string[]): string[] {
  const counts = new Map<string, number>();
  const numbers = names.map((name) => counts.set(name, (counts.get(name) ?? 0) + 1).get(name)!);
  return names.map((name, place) => (counts.get(name)! > 1 ? `${name} ${numbers[place]}` : name));
}
