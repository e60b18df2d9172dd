import type { Random } from '@sintez/core/search';
import { microprogramDraft } from '../entry.ts';
import { between, pick, type Generator } from './generator.ts';

const HEAD = 'I[3..0], J[3..0], A[3..0]:, B[3..0]:, C[1..0]:';

/** Steps that change the register `to`, by the adder or without it. */
const sums = (to: string) =>
  ['A + B', 'A - B', 'B - A', `${to} + I`, `${to} - J`].map((value) => `${to} := ${value}`);
const moves = (to: string) =>
  [`L1(${to})`, `R1(${to})`, `¬${to}`, 'A ⊕ B'].map((value) => `${to} := ${value}`);

/** The jumps after m2, m3 and m4 in the body of the loop, which ends at m5. Each body tests two conditions. */
function bodyOf(random: Random, first: string, second: string): string[] {
  const go = (condition: string, ...labels: string[]) =>
    `<<GO(${condition}; ${random.shuffle(labels).join(', ')})>>`;
  return pick(random, [
    [`${go(first, 'm3', 'g1')}\ng1 ${go(second, 'm4', 'm5')}`, '<<GO m5>>', ''],
    [`${go(first, 'm5', 'g1')}\ng1 ${go(second, 'm3', 'm4')}`, '<<GO m5>>', ''],
    [`${go(first, 'm4', 'g1')}\ng1 ${go(second, 'm3', 'm5')}`, '', ''],
    [go(first, 'm3', 'm4'), go(second, 'm4', 'm5'), ''],
  ]);
}

/** Six microblocks round a loop that a counter ends after three turns, whatever the inputs. */
export const microprograms: Generator = {
  band: [77, 84],
  draft(random) {
    const [own, other] = random.shuffle(['A', 'B']) as [string, string];
    // The second test may come a tick late, so it reads the register that m2 leaves alone.
    const [first, second] = [own, other].map((name) => `${name}[${pick(random, [0, 1, 3])}]`);
    const jumps = bodyOf(random, first!, second!);
    const steps = [
      sums(own),
      sums(other),
      moves(pick(random, [own, other])),
      pick(random, [sums, moves])(other),
    ].map((all) => pick(random, all));
    if (new Set(steps).size < steps.length) return undefined;
    const [third, fourth] = random.shuffle(steps.slice(1, 3));
    const lines = [
      HEAD,
      `m1 { A := I; B := ${random.below(2) ? 'J' : between(random, 1, 7)}; C := 2 }`,
      ...[steps[0], third, fourth].map((step, at) => `m${at + 2} { ${step} } ${jumps[at]}`.trimEnd()),
      'm5 { C := C - 1 } <<GO(C == 0; m2, m6)>>',
      `m6 { ${steps[3]} } <<STOP>>`,
    ];
    return microprogramDraft(lines.join('\n'));
  },
};
