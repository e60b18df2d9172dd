import type { Cover, CubeProblem } from './cover.ts';

interface CoverFault {
  output: number;
  /** A row on which the cover is wrong. */
  vector: string;
}

/** Literals by number: 2v says that the input v is 0, and 2v + 1 that it is 1. */
type Term = number[];

/** The terms of each output. */
function termsOf(cover: Cover | undefined, outputs: number): Term[][] {
  const terms = Array.from({ length: outputs }, (): Term[] => []);
  for (let cube = 0; cover && cube < cover.count; cube++) {
    const text = cover.inputText(cube);
    const term: Term = [];
    for (let input = 0; input < text.length; input++)
      if (text[input] !== 'X') term.push(2 * input + Number(text[input]));
    for (let output = 0; output < outputs; output++)
      if (cover.hasOutput(cube, output)) terms[output]!.push(term);
  }
  return terms;
}

/** Looks for a point outside all terms, as Davis and Putnam look for a model. `holds` has the literals chosen so far. */
function escapes(terms: readonly Term[], holds: Uint8Array): boolean {
  const open: Term[] = [];
  let [shortest, least] = [[] as Term, Infinity];
  next: for (const term of terms) {
    let length = 0;
    for (const literal of term) {
      if (holds[literal ^ 1]) continue next;
      if (!holds[literal]) length++;
    }
    if (!length) return false;
    open.push(term);
    if (length < least) [shortest, least] = [term, length];
  }
  if (!open.length) return true;
  let [chosen, most, isPure] = [0, -1, false];
  for (const literal of shortest) {
    if (holds[literal]) continue;
    let [same, other] = [0, 0];
    if (least > 1)
      for (const term of open)
        for (const own of term)
          if (own === literal) same++;
          else if (own === (literal ^ 1)) other++;
    const score = other ? same + other : Infinity;
    if (score > most) [chosen, most, isPure] = [literal, score, !other];
  }
  for (const literal of isPure ? [chosen ^ 1] : [chosen ^ 1, chosen]) {
    holds[literal] = 1;
    if (escapes(open, holds)) return true;
    holds[literal] = 0;
  }
  return false;
}

/** Where a cover differs from its problem, if anywhere. It shares no logic with the minimisers. */
export function checkCover({ on, free, off }: CubeProblem, cover: Cover): CoverFault | undefined {
  const { inputs, outputs } = on;
  const [ones, frees, zeros, found] = [on, free, off, cover].map((own) => termsOf(own, outputs)) as [
    Term[][],
    Term[][],
    Term[][],
    Term[][],
  ];
  const holds = new Uint8Array(2 * inputs);
  const set = (term: Term, value: number) => {
    for (const literal of term) holds[literal] = value;
  };
  /** On finding a point it leaves it in `holds`. */
  function leaks(term: Term, others: readonly Term[]): boolean {
    set(term, 1);
    if (
      !others.some((other) => other.length <= term.length && other.every((literal) => holds[literal])) &&
      escapes(others, holds)
    )
      return true;
    set(term, 0);
    return false;
  }
  const allZeros = [...new Set(zeros.flat())];
  const touched = new Map<Term, Term[]>();
  const zeroSets: (Set<Term> | undefined)[] = [];
  function meetsZero(term: Term, output: number): boolean {
    if (!touched.has(term)) {
      // A term serves many outputs, so the zeros that it meets are found once.
      set(term, 1);
      touched.set(
        term,
        allZeros.filter((zero) => !zero.some((literal) => holds[literal ^ 1])),
      );
      set(term, 0);
    }
    const own = (zeroSets[output] ??= new Set(zeros[output]));
    const met = touched.get(term)!.filter((zero) => own.has(zero));
    return met.some((zero) => leaks([...term, ...zero], frees[output]!));
  }
  for (let output = 0; output < outputs; output++) {
    const [covered, allowed] = [found[output]!.concat(frees[output]!), ones[output]!.concat(frees[output]!)];
    if (
      ones[output]!.some((term) => leaks(term, covered)) ||
      found[output]!.some((term) => (off ? meetsZero(term, output) : leaks(term, allowed)))
    )
      return { output, vector: Array.from({ length: inputs }, (_, input) => holds[2 * input + 1]).join('') };
  }
  return undefined;
}
