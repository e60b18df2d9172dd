export type Point = readonly [x: number, y: number];

export type Attributes = Record<string, string | number | undefined>;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** XML has no way to write control characters and lone surrogates, so they become U+FFFD. */
export const escapeXml = (text: string): string =>
  text.replace(/[&<>"\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (character) => ENTITIES[character] ?? '\uFFFD');

const rounded = (value: number): string => String(Math.round(value * 100) / 100);

/** `children` are markup: text goes through `escapeXml` first. */
export function element(name: string, attributes: Attributes, children: readonly string[] = []): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined)
      tag += ` ${key}="${typeof value === 'number' ? rounded(value) : escapeXml(value)}"`;
  }
  return children.length ? `${tag}>${children.join('')}</${name}>` : `${tag}/>`;
}

/** A template tag for path data, which rounds its numbers. */
export const path = (commands: TemplateStringsArray, ...numbers: number[]): string =>
  commands.reduce((data, command, at) => data + rounded(numbers[at - 1]!) + command);
