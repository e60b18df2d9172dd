import { inputWord, lowestBit, wordCountOf } from '../../boolean/bits.ts';
import { formulaWords } from '../../boolean/evaluate.ts';
import { vectorOf } from '../../boolean/specification.ts';
import { refuse } from '../../derivation/diagnostic.ts';
import { CODES, tableOfCodes } from '../text.ts';
import { Arithmetic } from './arithmetic.ts';
import { messages as busMessages } from './bus-messages.ts';
import { messages } from './messages.ts';
import { amends, type Body, type Condition, type RowRange, type RowValue, type Statement } from './syntax.ts';

/** The values of the functions of a text on some of its rows, 32 rows to a word. */
export class Evaluation {
  /** By name: the rows on which it is 1. */
  readonly ones = new Map<string, Int32Array>();
  readonly arithmetic: Arithmetic;
  private readonly dontCares = new Map<string, Int32Array>();
  private readonly groups: Map<string, Statement[]>;

  /** `words` says which groups of 32 rows to work out; by default, all. */
  constructor(
    private readonly inputs: readonly string[],
    statements: readonly Statement[],
    private readonly words = Int32Array.from({ length: wordCountOf(inputs.length) }, (_, word) => word),
  ) {
    inputs.forEach((name, input) =>
      this.ones.set(
        name,
        words.map((word) => inputWord(input, inputs.length, word)),
      ),
    );
    this.arithmetic = new Arithmetic(this.ones, words.length);
    this.groups = new Map(statements.map(({ name }) => [name, []]));
    for (const statement of statements) this.groups.get(statement.name)!.push(statement);
    for (const name of this.groups.keys()) this.define(name, []);
  }

  /** The values of a function on the chosen rows, before the lines that set single rows. */
  codesOf(name: string): Uint8Array {
    const [ones, dontCares] = [this.ones.get(name)!, this.dontCares.get(name)!];
    const codes = new Uint8Array(Math.min(32 * this.words.length, 2 ** this.inputs.length));
    for (let row = 0; row < codes.length; row++) {
      codes[row] = (dontCares[row >> 5]! >> row) & 1 ? CODES.d : CODES[0] + ((ones[row >> 5]! >> row) & 1);
    }
    return codes;
  }

  /** The table of an output, when all rows were chosen. */
  tableOf(name: string): string {
    const codes = this.codesOf(name);
    for (const { body } of this.groups.get(name)!) {
      if (body.kind === 'row') codes[parseInt(body.vector, 2)] = CODES[body.value];
    }
    return tableOfCodes(codes);
  }

  private define(name: string, path: string[]): void {
    if (this.ones.has(name)) return;
    const statements = this.groups.get(name)!;
    path.push(name);
    for (const { uses, place } of statements) {
      for (const used of uses) {
        const loop = path.indexOf(used);
        if (loop >= 0)
          refuse(
            messages.cycle({ name: used, path: [...path.slice(loop, loop + 10), used].join(' → ') }),
            place,
          );
        this.define(used, path);
      }
    }
    path.pop();

    const where = { '0': this.filled(0), '1': this.filled(0), d: this.filled(0) };
    const stated = new Set<RowValue>();
    for (const statement of statements) {
      const { body, uses } = statement;
      // Where a function that it reads is a don't-care, so is this one.
      for (const used of uses) if (this.dontCares.has(used)) include(where.d, this.dontCares.get(used)!);
      if (body.kind === 'when') stated.add(body.value);
      for (const [value, rows] of this.amendmentsOf(body)) include(where[value], rows);
    }
    this.checkAgreement(where, statements);

    const rest: Body = { kind: 'otherwise', value: stated.has('0') && !stated.has('1') ? '1' : '0' };
    const [ones, dontCares] = this.baseOf(statements.find((statement) => !amends(statement))?.body ?? rest);
    this.ones.set(
      name,
      ones.map((word, at) => (word | where[1][at]!) & ~where[0][at]!),
    );
    this.dontCares.set(
      name,
      dontCares.map((word, at) => (word & ~where[0][at]! & ~where[1][at]!) | where.d[at]!),
    );
  }

  /** The rows to which a line with a condition gives each value. */
  private amendmentsOf(body: Body): [RowValue, Int32Array][] {
    if (body.kind === 'when') return [[body.value, this.rowsOf(body.condition)]];
    if (body.kind !== 'number' || !body.condition) return [];
    const rows = this.rowsOf(body.condition);
    const [ones, dontCares] = this.baseOf(body);
    return [
      ['0', rows.map((word, at) => word & ~ones[at]! & ~dontCares[at]!)],
      ['1', rows.map((word, at) => word & ones[at]!)],
      ['d', rows.map((word, at) => word & dontCares[at]!)],
    ];
  }

  private checkAgreement(where: Record<RowValue, Int32Array>, statements: Statement[]): void {
    const clashesAt = (at: number) => where[0][at]! & where[1][at]! & ~where.d[at]!;
    const at = this.words.findIndex((_, word) => clashesAt(word) !== 0);
    if (at < 0) return;
    const bit = lowestBit(clashesAt(at));
    const [one, zero] = ['1', '0'].map((value) =>
      statements.find(({ body }) =>
        this.amendmentsOf(body).some(([given, rows]) => given === value && (rows[at]! >> bit) & 1),
      ),
    );
    const vector = vectorOf(32 * this.words[at]! + bit, this.inputs.length);
    if (zero!.body.kind === 'number') {
      const [earlier, later] = [one!.place, zero!.place].sort((a, b) => a.from - b.from);
      refuse(busMessages.twoValues({ name: zero!.body.bus.name, vector, line: earlier!.line }), later);
    }
    refuse(messages.contradiction({ name: zero!.name, vector, line: one!.place.line }), zero!.place);
  }

  private filled(value: number): Int32Array {
    return new Int32Array(this.words.length).fill(value);
  }

  private rowsOf(condition: Condition): Int32Array {
    if (condition.op === 'compare') return this.arithmetic.rowsOf(condition.comparison);
    if (condition.op === 'formula') return formulaWords(condition.formula, this.ones, this.words.length);
    if (condition.op === 'not') return this.rowsOf(condition.operand).map((word) => ~word);
    const isAll = condition.op === 'and';
    return condition.operands.reduce(
      (rows, operand) =>
        this.rowsOf(operand).map((word, at) => (isAll ? word & rows[at]! : word | rows[at]!)),
      this.filled(-isAll),
    );
  }

  private rowsIn(ranges: readonly RowRange[]): Int32Array {
    const all = new Int32Array(wordCountOf(this.inputs.length));
    for (const { first, last } of ranges)
      for (let row = first; row <= last; row++) all[row >> 5]! |= 1 << row;
    return this.words.map((word) => all[word]!);
  }

  private baseOf(body: Body): [ones: Int32Array, dontCares: Int32Array] {
    if (body.kind === 'number')
      return body.value === 'd'
        ? [this.filled(0), this.filled(-1)]
        : this.arithmetic.bitRows(body.value, body);
    if (body.kind === 'formula')
      return [formulaWords(body.formula, this.ones, this.words.length), this.filled(0)];
    if (body.kind === 'rows') {
      return [
        this.rowsIn(body.rows).map((word) => (body.value === '1' ? word : ~word)),
        this.rowsIn(body.dontCares),
      ];
    }
    if (body.kind !== 'table')
      return [this.filled(-(body.value === '1')), this.filled(-(body.value === 'd'))];
    const rowsWith = (value: RowValue) =>
      this.words.map((word) => {
        let rows = 0;
        for (let bit = 0; bit < 32; bit++) if (body.table[32 * word + bit] === value) rows |= 1 << bit;
        return rows;
      });
    return [rowsWith('1'), rowsWith('d')];
  }
}

function include(rows: Int32Array, more: Int32Array): void {
  for (let at = 0; at < rows.length; at++) rows[at]! |= more[at]!;
}
