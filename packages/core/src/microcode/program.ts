import type { Diagnostic, Place } from '../derivation/diagnostic.ts';
import type { Bits, Expression } from './rtl/expression.ts';

export const MAX_PROGRAM_LENGTH = 200_000;
export const MAX_BLOCKS = 2000;
export const MAX_VARIABLES = 256;
export const MAX_VARIABLE_WIDTH = 32;
/** Of a predicate, so a `GO` has at most 256 labels. */
export const MAX_PREDICATE_WIDTH = 8;
export const STACK_DEPTH = 8;

export interface Variable {
  name: string;
  width: number;
  /** The numbers of its top and bottom bits: 7 and 0 in `A[7..0]`, 1 and 4 in `A(1:4)`. */
  top: number;
  bottom: number;
  /** A wire that the program never reads is a `strobe`: it is 0 wherever it is not assigned. */
  role: 'input' | 'memory' | 'wire' | 'strobe';
}

/** Some bits by the numbers that the declaration gives them, as in `7..4`. */
export function bitRange(
  { top = 0, bottom = 0 }: Partial<Variable> = {},
  { low, width }: Pick<Bits, 'low' | 'width'>,
  separator = '..',
): string {
  const number = (bit: number) => (top < bottom ? bottom - bit : bottom + bit);
  return `${width > 1 ? number(low + width - 1) + separator : ''}${number(low)}`;
}

export interface Assignment {
  /** `from` is the lowest bit of the value that goes there. Dropped bits are left out. */
  targets: (Bits & { from: number; stores: boolean })[];
  value: Expression;
  text: string;
  place: Place;
}

/** One bit of a predicate. */
export interface Condition {
  value: Expression;
  text: string;
  place: Place;
}

/** Where a tick leads. Blocks and conditions go by number. Tests are shared, and never form a loop. */
export type Exit =
  | { kind: 'go'; to: number }
  | { kind: 'test'; condition: number; zero: Exit; one: Exit; /** Of its `GO`. */ place: Place }
  | { kind: 'call'; to: number; back: number }
  | { kind: 'return' }
  /** A functional jump, by a number whose top bit comes first. */
  | { kind: 'table'; conditions: number[]; targets: number[] };

/** One tick: a microblock with the jumps after it. */
export interface Microblock {
  name: string;
  /** A tick is `empty` where jumps go round with no microblock between them, or where a program or a subroutine starts with one. */
  kind: 'block' | 'empty' | 'stop';
  /** As written. */
  assignments: Assignment[];
  /** Its own and those of the program's wires that have a value in it, each after those that it reads. */
  order: Assignment[];
  exit: Exit;
  place: Place;
}

export interface Program {
  variables: Variable[];
  /** The assignments above the first block, which always hold. */
  wires: Assignment[];
  conditions: Condition[];
  /** The first is the start. All can be reached. */
  blocks: Microblock[];
  warnings: Diagnostic[];
}

/** An exit and all the exits below it, each once. */
export function exitsUnder(exit: Exit): Exit[] {
  const all = new Set([exit]);
  for (const own of all) if (own.kind === 'test') all.add(own.zero).add(own.one);
  return [...all];
}

export const conditionsUnder = (exit: Exit): number[] => [
  ...new Set(
    exitsUnder(exit).flatMap((own) =>
      own.kind === 'test' ? own.condition : own.kind === 'table' ? own.conditions : [],
    ),
  ),
];

export const successorsOf = (exit: Exit): number[] =>
  exitsUnder(exit).flatMap((own) =>
    own.kind === 'go'
      ? own.to
      : own.kind === 'call'
        ? [own.to, own.back]
        : own.kind === 'table'
          ? own.targets
          : [],
  );
