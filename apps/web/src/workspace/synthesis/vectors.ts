import { MAX_VECTORS } from '@sintez/core/multi-level';

/** The typed input vectors. `wrong` is the first that cannot be used, unless it is still being typed. */
export function readVectors(typed: string, inputs: number) {
  const words = typed.split(/[\s,;]+/);
  const fits = (word: string) => word.length === inputs && /^[01]+$/.test(word);
  const isBegun = (word: string, at: number) =>
    at === words.length - 1 && word.length < inputs && /^[01]*$/.test(word);
  const vectors = words.filter(fits);
  return {
    vectors: vectors.slice(0, MAX_VECTORS),
    wrong: words.find((word, at) => word && !fits(word) && !isBegun(word, at)),
    tooMany: vectors.length > MAX_VECTORS,
  };
}
