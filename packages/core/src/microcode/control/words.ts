import { bitsFor } from '../rtl/expression.ts';
import { commandOf, type OperationalUnit } from '../unit/unit.ts';
import type { Addressing } from './addressing.ts';
import { cellOf, widthOf, type Field, type Rom } from './rom.ts';
import type { Scheme } from './schemes.ts';
import { testsOf, type Jump, type Step } from './steps.ts';

/** The values of the field K. */
export const JUMP_KINDS = { go: 0, test: 0, call: 1, return: 2, table: 3 };

export const tablesOf = (steps: readonly Step[]) =>
  steps.flatMap(({ jump }) => (jump.kind === 'table' ? jump : []));

/** A loop is taken to go on, so the guess is the branch that leads further back. */
const guessOf = (jump: Extract<Jump, { kind: 'test' }>, steps: readonly Step[], address: number): number => {
  const distance = (start: number) => {
    const seen = new Set([start]);
    for (const step of seen) {
      const own = steps[step]!.jump;
      if (step === address || seen.size > 64) break;
      if (own.kind === 'test') seen.add(own.zero).add(own.one);
      else if (own.kind !== 'return' && own.kind !== 'table')
        seen.add(own.kind === 'call' ? own.back : own.to);
    }
    return seen.has(address) ? seen.size : Infinity;
  };
  return Number(distance(jump.one) < distance(jump.zero));
};

/** The control memory of a scheme. The first ROM holds the microinstructions, or their even half. */
export function romsOf(
  scheme: Scheme,
  steps: readonly Step[],
  addressing: Addressing,
  unit: OperationalUnit,
): Rom[] {
  const { slots, width: addressWidth } = addressing;
  const tables = tablesOf(steps);
  const has = (kind: Jump['kind']) => steps.some(({ jump }) => jump.kind === kind);
  const hasFlags = steps.some(({ jump }) => testsOf(jump).some(({ flagged }) => flagged));
  const bit = (name: string, isThere = true) => ({ name, width: Number(isThere) });
  const command = { name: 'Y', width: unit.merged.length };
  const special = [
    { name: 'K', width: has('call') || has('return') || tables.length ? 2 : 0 },
    { name: 'T', width: Math.max(has('call') ? addressWidth : 0, bitsFor(tables.length)) },
  ];
  const own = addressing.fields.filter(({ name }) => scheme !== 'address-rom' || name === 'H');
  const formats: Field[][] = (
    scheme === 'natural'
      ? [
          [bit('k'), command],
          [bit('k'), ...own, ...special],
        ]
      : [
          [
            command,
            bit('L', hasFlags),
            ...own,
            ...special,
            bit('F', scheme === 'predictive'),
            bit('P', scheme === 'predictive'),
          ],
        ]
  ).map((fields) => fields.filter(({ width }) => width));

  const words = slots.flatMap((step, address) => {
    if (!step) return [];
    const { name, block, jump } = step;
    const isGuessed =
      scheme === 'predictive' &&
      jump.kind === 'test' &&
      !jump.test.flagged &&
      unit.conditions[jump.test.condition]!.isPrompt;
    const format = Number(scheme === 'natural' && block === undefined);
    const values: Record<string, number | string | undefined> = {
      Y: commandOf(unit, block),
      k: format,
      L: Number(block !== undefined),
      K: JUMP_KINDS[jump.kind],
      T:
        jump.kind === 'call'
          ? addressing.addressOf(jump.to)
          : jump.kind === 'table'
            ? tables.indexOf(jump)
            : undefined,
      F: Number(isGuessed),
      P: isGuessed ? guessOf(jump, steps, address) : undefined,
    };
    Object.assign(values, addressing.encode(jump, address));
    return {
      address,
      name,
      format,
      values,
      cells: formats[format]!.map((field) => cellOf(values[field.name], field.width)),
    };
  });
  const rom: Rom = {
    name: 'ROM',
    addressWidth,
    width: Math.max(...formats.map(widthOf)),
    formats,
    words: words.map(({ address, name, format, cells }) => ({ address, name, format, cells })),
  };

  if (scheme === 'short-cycle')
    return [0, 1].map((half) => ({
      ...rom,
      name: `ROM_${half}`,
      addressWidth: addressWidth - 1,
      words: rom.words
        .filter(({ address }) => (address & 1) === half)
        .map((word) => ({ ...word, address: word.address >> 1 })),
    }));
  if (scheme !== 'address-rom') return [rom];
  const addresses = words.flatMap(({ address, name, values }) =>
    [0, 1].map((q) => ({
      address: 2 * address + q,
      name,
      format: 0,
      cells: [cellOf(values[`A${q}`], addressWidth)],
    })),
  );
  return [
    { ...rom, name: 'ROM_1' },
    {
      name: 'ROM_2',
      addressWidth: addressWidth + 1,
      width: addressWidth,
      formats: [[{ name: 'S', width: addressWidth }]],
      words: addresses,
    },
  ];
}
