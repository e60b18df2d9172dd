import { coverLetters } from '../../boolean/cube.ts';
import { display, say, type Block } from '../../derivation/blocks.ts';
import { bracketed, equation, joined, operator, row, symbol } from '../../derivation/notation.ts';
import { coverOf, type Working } from '../cover-analysis.ts';
import { marksOf } from '../implicant-table.ts';
import { absorbed } from '../petrick.ts';
import { messages } from './messages.ts';
import { coverNotation, termRef, type Subject } from './notation.ts';
import { implicantTableBlock, primeLetter } from './tables.ts';

const MAX_SHOWN_COVERS = 40;

export function petrickBlocks(subject: Subject, { core, products }: Working): Block[] {
  const { rest } = core;
  const letter = (place: number) => row([primeLetter(place)], termRef(subject, rest.primes[place]!));
  const condition = (sums: number[][]) =>
    equation(
      symbol('Y'),
      joined(
        sums.map((sum) => bracketed(joined(sum.map(letter), operator('∨')))),
        operator('·'),
      ),
    );
  const sums = marksOf(rest);
  const kept = new Set(absorbed(sums));
  const blocks = [
    implicantTableBlock(subject, messages.simplifiedTable(), rest, { lettered: rest.primes }),
    say(messages.condition()),
    display(condition(sums)),
    ...(kept.size < sums.length
      ? [display(condition(sums.filter((sum) => kept.has(sum))), messages.absorption())]
      : []),
  ];
  if (!products) return [...blocks, say(messages.tooManyProducts())];

  const covers = products.slice(0, MAX_SHOWN_COVERS).map((product) => {
    const cubes = coverOf(core, product);
    return { product, cubes, letters: coverLetters(cubes) };
  });
  const count = products.length;
  return [
    ...blocks,
    say(messages.multiplied({ count })),
    display(
      equation(
        symbol('Y'),
        joined(
          products.map((product) => row(product.map(letter))),
          operator('∨'),
        ),
      ),
    ),
    {
      kind: 'table',
      caption:
        count > covers.length ? messages.cheapestCovers({ count, shown: covers.length }) : messages.covers(),
      columns: [
        { title: messages.cover(), align: 'left' },
        { title: symbol('S^a') },
        { title: symbol('S^b') },
        { title: messages.irredundantForm({ form: subject.form }), align: 'left' },
      ],
      rows: covers.map(({ product, cubes, letters }) => ({
        strong: letters === covers[0]!.letters && cubes.length === covers[0]!.cubes.length,
        cells: [
          row([...(core.reasons.length ? [symbol('T'), operator('∪')] : []), ...product.map(letter)]),
          String(letters),
          String(letters + cubes.length),
          coverNotation(subject, cubes),
        ],
      })),
    },
  ];
}
