import { cubeContains, type Cube } from '../../boolean/cube.ts';
import { say, type Block, type Column, type TableBlock } from '../../derivation/blocks.ts';
import type { Content } from '../../derivation/localize.ts';
import type { Message } from '../../derivation/message.ts';
import { row, symbol, text, type Notation } from '../../derivation/notation.ts';
import { marksOf, type ImplicantTable, type Reduction } from '../implicant-table.ts';
import { onesOf, type ComplexEntry } from '../quine-mccluskey.ts';
import { messages } from './messages.ts';
import { termRef, type Subject } from './notation.ts';

const MAX_SHOWN_VERTICES = 64;

/** A, B, C and on, less the letters that the working already uses; then A₁, B₁. */
export function primeLetter(place: number): Notation {
  const letters = 'ABCDEFGHIJLMNPQRUVW';
  return symbol(letters[place % letters.length]! + (Math.floor(place / letters.length) || ''));
}

/** The complexes side by side, as one numbered list each. */
export function complexesTable(subject: Subject, complexes: ComplexEntry[][], primes: Cube[]): TableBlock {
  const columns = complexes.flatMap((_, size): Column[] => [
    { title: symbol(`K^${size}`), divider: true, align: 'left' },
    ...(size ? [{ title: messages.from(), align: 'left' } as const] : []),
  ]);
  const cells = (entry: ComplexEntry | undefined, size: number): Content[] => {
    const pairs = entry?.parents.map(([low, high]) => `${low + 1}–${high + 1}`).join(', ');
    return [entry ? entry.cube + (entry.merged ? ' ✓' : '') : '', ...(size ? [pairs ?? ''] : [])];
  };
  const height = Math.max(primes.length, ...complexes.map((complex) => complex.length));
  const vertices = complexes[0]!;
  return {
    kind: 'table',
    caption: messages.complexes(),
    columns: [{ title: messages.number() }, ...columns, { title: symbol('Z'), divider: true }],
    rows: Array.from({ length: height }, (_, place) => ({
      divider:
        place > 0 &&
        place < vertices.length &&
        onesOf(vertices[place]!.cube) !== onesOf(vertices[place - 1]!.cube),
      cells: [
        String(place + 1),
        ...complexes.flatMap((complex, size) => cells(complex[place], size)),
        place < primes.length ? row([text(primes[place]!)], termRef(subject, primes[place]!)) : '',
      ],
    })),
  };
}

/** With `core`, what the core removes is struck. With `lettered`, each prime has its letter among those. */
export function implicantTableBlock(
  subject: Subject,
  caption: Message,
  table: ImplicantTable,
  { core, lettered }: { core?: Reduction; lettered?: Cube[] },
): Block {
  const { primes, vertices } = table;
  if (vertices.length > MAX_SHOWN_VERTICES) {
    return say(messages.tableTooWide({ primes: primes.length, vertices: vertices.length }));
  }
  const marks = marksOf(table);
  const { rest } = core ?? { rest: table };
  return {
    kind: 'table',
    caption,
    columns: [
      ...(lettered ? [{ title: '' }] : []),
      { title: messages.cube() },
      ...vertices.map((vertex, place) => ({
        title: vertex,
        vertical: true,
        divider: place === 0,
        struck: !rest.vertices.includes(vertex),
      })),
    ],
    rows: primes.map((prime) => ({
      ref: termRef(subject, prime),
      struck: !rest.primes.includes(prime),
      strong: core?.reasons.some(([essential]) => essential === prime),
      cells: [
        ...(lettered ? [primeLetter(lettered.indexOf(prime))] : []),
        prime,
        ...vertices.map((vertex, place) =>
          cubeContains(prime, vertex) ? (marks[place]!.length > 1 ? '∗' : '⊛') : '',
        ),
      ],
    })),
  };
}
