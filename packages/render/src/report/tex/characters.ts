/** Reads pairs such as `∨vee`: a character, then the name of its command. */
const commands = (pairs: string): [string, string][] =>
  pairs.split(/\s+/).map((pair) => {
    const [character, ...name] = pair;
    return [character!, `\\${name.join('')}`];
  });

const MATH = new Map([
  ...commands(`αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi
    ρrho ςvarsigma σsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma
    ΥUpsilon ΦPhi ΨPsi ΩOmega ∨vee ∧wedge ¬neg ⊕oplus ·cdot ⋅cdot ×times ÷div ±pm ∪cup ∩cap ∅varnothing ∈in
    ∉notin ⊂subset ⊆subseteq ≤leqslant ≥geqslant ≠neq ≡equiv ≈approx →rightarrow ←leftarrow ↔leftrightarrow
    ↓downarrow ↑uparrow ↛nrightarrow ⇒Rightarrow ∞infty ✓checkmark ∗ast ⊙odot ⊃supset ⇔Leftrightarrow ⇏nRightarrow ∼sim △triangle ∆Delta ⩽leqslant ⩾geqslant ⋁vee ⋀wedge ∑Sigma ∏Pi ⊻veebar ⊼barwedge
    ∗ast ⊛circledast •bullet ∣mid ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil`),
  ...[...'⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇⁿ'].map((raised): [string, string] => [raised, `{}^{${raised.normalize('NFKC')}}`]),
  ...[...'₀₁₂₃₄₅₆₇₈₉'].map((lowered): [string, string] => [lowered, `{}_{${lowered.normalize('NFKC')}}`]),
  ['−', '-'],
  ['′', "{}'"],
]);

const TEXT = new Map([
  ...commands(`\\textbackslash ~textasciitilde ^textasciicircum <textless >textgreater |textbar "textquotedbl
    'textquotesingle \`textasciigrave`).map(([character, command]): [string, string] => [
    character,
    `${command}{}`,
  ]),
  ...[...'#$%&_{}'].map((character): [string, string] => [character, `\\${character}`]),
  // After a line break, a bracket or a star would be read as its argument.
  ...[...'[]*'].map((character): [string, string] => [character, `{${character}}`]),
  ['\u00a0', '~'],
  ['\u2009', '\\,'],
  ['\u202f', '\\,'],
  ['\u2003', '\\quad{}'],
  ['\ufffd', '?'],
]);

/** What pdflatex sets from UTF-8 with the T2A encoding. */
const NATIVE = /[ -~Ѐ-џҐґҒғҚқҢңҮүҰұҺһӘәӨө«»„“”‘’–—…№§°ßÀ-ÏÑ-ÖØ-Ýà-ïñ-öø-ýÿĆćČčĞğİıŁłŃńŘřŚśŞşŠšŹ-ž]/;

export const mathCommand = (character: string): string | undefined => MATH.get(character);

/** A character that pdflatex has no glyph for would stop it, and is written as its code point. */
function escapeCharacter(character: string): string {
  if (MATH.has(character)) return `\\ensuremath{${MATH.get(character)}}`;
  if (TEXT.has(character) || NATIVE.test(character)) return TEXT.get(character) ?? character;
  // Such as the italic letters of Word's equations.
  const plain = character.normalize('NFKC');
  if (plain !== character) return escapeTex(plain);
  return `{[}U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}{]}`;
}

/** Doubled hyphens and commas are kept from turning into dashes and quotation marks. */
export const escapeTex = (text: string): string =>
  [...text]
    .map(escapeCharacter)
    .join('')
    .replace(/([-,])(?=\1)/g, '$1{}');
