import fc from 'fast-check';

const PROTOTYPE_KEYS = ['__proto__', 'constructor', 'toString', 'hasOwnProperty', 'valueOf', 'length'];
const NUMBERS =
  '0 1 2 -1 7 20 21 31 32 33 64 65 1000 65536 4294967296 9007199254740993 1e9 1e999 0x7fffffff 0.5 NaN'.split(
    ' ',
  );
const SIGNS = [
  ...'01dxyv_()|{}[]=<>,;:-+*/&!?¬∨→↑↓"\'#.\\@$%^~ \n\n\t\r₁𝑥ßİﬁ\u0304\u00a0\u0085\u2028\ufeff\ud800\0',
];
const MARKUP = [
  '\r\n',
  '..',
  '<<',
  '>>',
  ':=',
  '\\text{',
  '<a>',
  '</a>',
  '<![CDATA[',
  '<!--',
  '&#0;',
  '&#x110000;',
  '""',
];
const PIECES = [...PROTOTYPE_KEYS, ...NUMBERS, '9'.repeat(400), ...SIGNS, ...MARKUP];
const BRACKETS = [
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['|', '|'],
  ['¬', ''],
  ['-', ''],
  ['', "'"],
  ['<a>', '</a>'],
  ['\\overline{', '}'],
  ['{"a":', '}'],
];

const wordsOf = (text) => text.match(/[\p{L}_]+\d*|\d+|[^]/gu) ?? [];
const placesOf = (words, pattern) => [...words.keys()].filter((at) => pattern.test(words[at]));
const pick = (items, at) => items[at % items.length];

/** Each changes the words of a text near the place `at`. `other` is any number, and `times` may be huge. */
const EDITS = {
  insert: (words, { at, piece }) => words.toSpliced(at, 0, piece),
  replace: (words, { at, piece }) => words.toSpliced(at, 1, piece),
  remove: (words, { at, other }) => words.toSpliced(at, 1 + (other % 4)),
  borrow: (words, { at, other }) => words.toSpliced(at, 1, pick(words, other)),
  cutShort: (words, { at }) => words.slice(0, at),
  number: (words, { at, other }) =>
    words.toSpliced(pick(placesOf(words, /^\d/), at), 1, pick(NUMBERS, other)),
  index(words, { at, other }) {
    const place = pick(placesOf(words, /\d$/), at) ?? 0;
    return words.toSpliced(place, 1, words[place]?.replace(/\d+/, pick(NUMBERS, other)));
  },
  rename(words, { at, other, piece }) {
    const name = words[pick(placesOf(words, /^\p{L}/u), at)];
    return words.map((word) => (word !== name ? word : other % 2 ? pick(PROTOTYPE_KEYS, other >> 1) : piece));
  },
  moveLine(words, { at, other }) {
    const lines = words.join('').split(/(?<=\n)/);
    return lines.toSpliced(at % lines.length, other % 2, pick(lines, other >> 1));
  },
  flood: (words, { at, piece, times }) => words.toSpliced(at, 0, piece.slice(0, 10).repeat(times)),
  repeat: (words, { at, other, times }) =>
    words.toSpliced(
      at,
      0,
      words
        .slice(at, at + 1 + (other % 6))
        .join('')
        .slice(0, 20)
        .repeat(times),
    ),
  repeatLine(words, { at, other, times }) {
    const lines = words.join('').split(/(?<=\n)/);
    const line = pick(lines, at).slice(0, 200);
    // With a number in it, each copy defines something new.
    const copy = (_, number) => (other % 2 ? line : line.replace(/\d+|(?<=\p{L})(?!\p{L})/u, number + 2));
    return lines.toSpliced(
      at % lines.length,
      0,
      Array.from({ length: Math.ceil(times / 10) }, copy).join(''),
    );
  },
  nest(words, { at, other, times }) {
    const [opening, closing] = pick(BRACKETS, other);
    return words.toSpliced(at, 1, opening.repeat(times), words[at], closing.repeat(times));
  },
};

const anyNumber = fc.noBias(fc.nat(1_000_000));
const among = (items) => fc.noBias(fc.constantFrom(...items));
// The last overflows a call's arguments, and takes too long for every run.
const repeats = among([
  2,
  2,
  2,
  2,
  3,
  3,
  5,
  9,
  17,
  33,
  70,
  300,
  ...(process.env.SINTEZ_FUZZ ? [3000, 130_000] : []),
]);
const edit = fc.record({
  kind: among(Object.keys(EDITS)),
  at: anyNumber,
  other: anyNumber,
  piece: among(PIECES),
  times: repeats,
});

/** One of the samples after a few edits, or else a soup of their words and of awkward pieces. */
export function damagedText(samples: string[]) {
  const edited = fc
    .tuple(among(samples), fc.oneof(fc.tuple(edit), fc.array(edit, { minLength: 1, maxLength: 3 })))
    .map(([sample, edits]) =>
      edits.reduce((text, own) => {
        const words = wordsOf(text);
        return EDITS[own.kind](words, { ...own, at: own.at % (words.length + 1) }).join('');
      }, sample),
    );
  const word = fc.oneof(among(samples.flatMap(wordsOf).concat(' ')), among(PIECES));
  const soup = fc.array(word, { maxLength: 30, size: 'max' }).map((words) => words.join(''));
  return fc.oneof({ arbitrary: edited, weight: 9 }, soup);
}

export const damagedBytes = (sample: Uint8Array) =>
  fc.array(fc.tuple(anyNumber, fc.nat(255)), { minLength: 1, maxLength: 4 }).map((edits) => {
    const bytes = Uint8Array.from(sample);
    for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
    return bytes;
  });

const slotsOf = (holder) =>
  Object.entries(holder).flatMap(([key, value]) => [
    [holder, key],
    ...(value && typeof value === 'object' ? slotsOf(value) : []),
  ]);

/** Plain assignment to `__proto__` would make no key. */
const put = (holder, key, value) =>
  Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true });

const JSON_EDITS = {
  replace: ([holder, key], { value }) => put(holder, key, value),
  remove: ([holder, key]) => (Array.isArray(holder) ? holder.splice(key, 1) : delete holder[key]),
  // A value of the same type gets past a schema, and so further in.
  borrow([holder, key], { other }, slots) {
    const alike = slots
      .map(([own, name]) => own[name])
      .filter((value) => typeof value === typeof holder[key]);
    put(holder, key, structuredClone(pick(alike, other)));
  },
  vary([holder, key], { text, other }) {
    const value = holder[key];
    put(
      holder,
      key,
      typeof value === 'number'
        ? Number(pick(NUMBERS, other))
        : typeof value === 'string'
          ? text
          : Array.isArray(value)
            ? []
            : !value,
    );
  },
  copy: ([holder, key], { other }) =>
    put(holder, Array.isArray(holder) ? holder.length : pick(PIECES, other), structuredClone(holder[key])),
  rename([holder, key], { other }, slots) {
    const [old, name] = [typeof holder[key] === 'string' ? holder[key] : key, pick(PROTOTYPE_KEYS, other)];
    for (const [own, slot] of slots) {
      if (own[slot] === old) put(own, slot, name);
      if (Array.isArray(own) || slot.split('.')[0] !== old) continue;
      put(own, slot.replace(old, name), own[slot]);
      if (old !== name) delete own[slot];
    }
  },
};

/** A copy of some JSON in which a few values, at any depth, are changed. */
export function damagedJson(sample: object) {
  const texts = slotsOf(sample).flatMap(([holder, key]) =>
    typeof holder[key] === 'string' ? holder[key] : [],
  );
  const change = fc.record({
    kind: among(Object.keys(JSON_EDITS)),
    at: anyNumber,
    other: anyNumber,
    value: fc.jsonValue({ maxDepth: 2 }),
    text: fc.oneof(among(PIECES), damagedText(['a', ...texts])),
  });
  return fc.array(change, { minLength: 1, maxLength: 4 }).map((changes) => {
    const json = JSON.parse(JSON.stringify(sample));
    for (const own of changes) {
      const slots = slotsOf(json);
      if (slots.length) JSON_EDITS[own.kind](pick(slots, own.at), structuredClone(own), slots);
    }
    return JSON.stringify(json);
  });
}
