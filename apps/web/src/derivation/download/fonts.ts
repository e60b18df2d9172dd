const TEXT_FAMILY = 'STIX Two Text';
const MATH_FAMILY = 'STIX Two Math';

const valueOf = (face: CSSFontFaceRule, property: string) => face.style.getPropertyValue(property);

/** The page's own faces of a family. */
function facesOf(family: string): CSSFontFaceRule[] {
  return [...document.styleSheets]
    .filter(({ href }) => !href || href.startsWith(location.origin))
    .flatMap((sheet) => [...sheet.cssRules])
    .filter((rule) => rule instanceof CSSFontFaceRule)
    .filter((face) => valueOf(face, 'font-family').includes(family));
}

/** Whether a `unicode-range`, as the browser writes it back, holds the character. */
function holds(unicodeRange: string, character: string): boolean {
  const code = character.codePointAt(0)!;
  return [...unicodeRange.matchAll(/U\+([\dA-F]+)(?:-([\dA-F]+))?/gi)].some(
    ([, from, to = from]) => parseInt(from!, 16) <= code && code <= parseInt(to!, 16),
  );
}

export const dataUrlOf = (blob: Blob) =>
  new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });

async function inlined(face: CSSFontFaceRule): Promise<string> {
  const [, file] = /url\("?(.+?)"?\)/.exec(valueOf(face, 'src'))!;
  const response = await fetch(new URL(file!, face.parentStyleSheet?.href ?? location.href));
  if (!response.ok) throw new TypeError(response.statusText);
  const source = `src: url(${await dataUrlOf(await response.blob())});`;
  return face.cssText.replace(/src:.*?\)(;|(?=\s*}))/s, source);
}

/** `@font-face` rules that carry their files, for the faces that `text` needs. */
export async function embeddedFonts(text: string): Promise<string> {
  const characters = [...new Set(text)];
  const has = (face: CSSFontFaceRule, character: string) => holds(valueOf(face, 'unicode-range'), character);
  const faces = facesOf(TEXT_FAMILY).filter((face) => characters.some((character) => has(face, character)));
  // The mathematical font is ten times the size of the rest, and only signs such as ∨ need it.
  const hasSigns = characters.some((character) => !faces.some((face) => has(face, character)));
  const rules = await Promise.all([...faces, ...(hasSigns ? facesOf(MATH_FAMILY) : [])].map(inlined));
  return rules.join('\n');
}
