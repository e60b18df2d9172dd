import type { StructureBlock } from '@sintez/core/derivation';
import { wrap } from './layout.ts';

/** Boxes that would read the same are numbered. */
function titlesOf(parts: StructureBlock['parts']): string[] {
  const counts = new Map<string, number>();
  return parts.map(({ role, sign, name }) => {
    if (role === 'input' || role === 'output') return name;
    const title = `${sign} ${name}`.trim();
    const count = (counts.get(title) ?? 0) + 1;
    counts.set(title, count);
    return `[${title}${count > 1 ? ` #${count}` : ''}]`;
  });
}

/** A block diagram as a list of its boxes and then its outputs, each with what its pins are given. A bus has `/` and its width. */
export function structureText({ parts, links }: StructureBlock): string {
  const titles = titlesOf(parts);
  const sources = new Map(
    links.map(({ from: [part, pin], to, width, label }) => {
      const { outputs } = parts[part]!;
      const name = titles[part] + (outputs.length > 1 ? `.${outputs[pin]}` : '');
      return [to.join(), name + (label ? ` (${label})` : width > 1 ? `/${width}` : '')];
    }),
  );
  const linesOf = (roles: readonly string[]) =>
    parts.flatMap(({ role, inputs }, part) => {
      if (!roles.includes(role)) return [];
      const pins = inputs.map(({ name, label, inverted }, at) =>
        `${name} ← ${inverted ? '¬' : ''}${sources.get(`${part},${at}`) ?? label ?? '–'}`.trim(),
      );
      return wrap(`${titles[part]} ${pins.join(', ')}`, '  ', '      ');
    });
  return [...linesOf(['memory']), ...linesOf(['logic']), ...linesOf(['output'])].join('\n');
}
