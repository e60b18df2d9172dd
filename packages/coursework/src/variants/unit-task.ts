import { math, spaced } from './math.ts';
import { messages } from './messages.ts';
import { unitReading } from './unit-reading.ts';
import { resultsOf, rulesOf } from './unit-rules.ts';
import { modeWidthOf, readUnit, type Unit } from './unit.ts';
import type { Task } from './variant.ts';

const CODES = { unsigned: '', 'sign-magnitude': ', sign-magnitude', 'twos-complement': ', two’s complement' };

function linesOf(unit: Unit): string[] {
  const declared = ({ name, width }: { name: string; width: number }) =>
    `${name}[${width}${CODES[unit.code]}]`;
  const modes = modeWidthOf(unit);
  const inputs = [...(modes ? [modes > 1 ? `Y[${modes}]` : 'y'] : []), ...unit.operands.map(declared)];
  const undeclared = new Map(resultsOf(unit).map((result) => [result.name, declared(result)]));
  const { results, flags, forbidden } = rulesOf(unit);
  const idle = unit.flag && !flags.length ? [{ subject: 'V', value: '0', conditions: [] }] : [];
  return [
    `inputs ${inputs.join(' ')}`,
    ...[...results, ...flags, ...idle, ...forbidden].map(({ subject, value, conditions }) => {
      const line = `${undeclared.get(subject) ?? subject} = ${spaced(value)}`;
      undeclared.delete(subject);
      return conditions.length ? `${line} when ${conditions.map(spaced).join(' and ')}` : line;
    }),
  ];
}

/** The forms that published solutions agree on. */
function isConfirmed({ form, operations, absolute, modulus, remainderWidth, flag, code }: Unit): boolean {
  if (form !== 'binary') return operations.length <= 2;
  if (operations.length > 1 || absolute) return false;
  if (operations[0]!.sign === '/') return !remainderWidth && !flag && code === 'unsigned';
  return modulus !== undefined;
}

/** An arithmetic unit, from the columns of its row. */
export function unitTask(columns: readonly string[]): Task {
  const unit = readUnit(columns);
  const [, inputs = '', outputs = '', widthA = '', widthB = '', marks = ''] = columns;
  const formula = math(`C = ${unit.formula}`);
  const width = (column: string) => column.replace('(', ' (').replace('-', '—');
  const { signs, twosComplement, flag, quotient, remainder, nonZeroA, nonZeroB } = messages;
  const marked = [signs, twosComplement, flag, quotient, remainder, nonZeroA, nonZeroB].flatMap(
    (label, at) =>
      marks[at] === '*' ? label() : marks[at] === '/' ? messages.slashed({ label: label() }) : [],
  );
  const list = marked.length
    ? marked.reduceRight((rest, first) => messages.list({ first, rest }))
    : undefined;
  return {
    formula,
    statement: [
      messages.operation({ formula }),
      messages.sizes({ inputs, outputs, a: width(widthA), b: widthB === '-' ? 'none' : width(widthB) }),
      ...(list ? [messages.marks({ list })] : []),
    ],
    reading: unitReading(unit),
    inferred: !isConfirmed(unit) || unit.flag !== (marks[2] === '*'),
    notes: unit.notes,
    lines: linesOf(unit),
  };
}
