import { refuse, type Message } from '@sintez/core/derivation';
import type { NumberCode } from '@sintez/core/formats';
import { math } from './math.ts';
import { messages } from './messages.ts';

export interface Operation {
  sign: '+' | '-' | '*' | '/';
  left: string;
  right: string;
}

/** An arithmetic unit, with every doubt about its row settled. */
export interface Unit {
  /** A counter has no B. A split unit reads A and B as one number when it adds a constant. */
  form: 'counter' | 'split' | 'binary';
  /** What C equals, as printed but for misprints. */
  formula: string;
  /** In the order of the modes. */
  operations: Operation[];
  absolute: boolean;
  modulus?: number;
  /** An operand takes only the values below its limit. */
  operands: { name: string; width: number; limit?: number; nonZero: boolean }[];
  code: NumberCode;
  resultWidth: number;
  flag: boolean;
  quotient: boolean;
  /** The low bits of a division's result that hold the remainder. */
  remainderWidth: number;
  notes: Message[];
}

const bitsFor = (values: number) => Math.ceil(Math.log2(values));
export const modeWidthOf = ({ operations }: Pick<Unit, 'operations'>): number => bitsFor(operations.length);
const inputCountOf = (unit: Unit): number =>
  unit.operands.reduce((count, { width }) => count + width, modeWidthOf(unit));

const operationsOf = (left: string, signs: string, right: string): Operation[] =>
  [...signs.replace('±', '+-')].map((sign) => ({ sign: sign as Operation['sign'], left, right }));

const optional = (digits?: string) => (digits ? Number(digits) : undefined);

type Shape = Pick<Unit, 'form' | 'operations' | 'absolute' | 'modulus'> & { limits: (number | undefined)[] };

function shapeOf(formula: string, whole: string): Shape {
  let parts;
  if ((parts = /^\(A([-+±])(\d+)\)mod(\d+)$/.exec(formula))) {
    const [operations, modulus] = [operationsOf('A', parts[1]!, parts[2]!), Number(parts[3])];
    return { form: 'counter', operations, absolute: false, modulus, limits: [modulus] };
  }
  if ((parts = /^A([-+±])(\d+)\(([-+±])B\)$/.exec(formula))) {
    const operations = [...operationsOf(whole, parts[1]!, parts[2]!), ...operationsOf('A', parts[3]!, 'B')];
    return { form: 'split', operations, absolute: false, limits: [] };
  }
  parts = /^([(|]?)A(?:mod(\d+))?([-+±*/]+)B(?:mod(\d+))?(?:[)|](?:mod(\d+))?)?$/.exec(formula);
  if (!parts) refuse(messages.unknownOperation({ formula }));
  return {
    form: 'binary',
    operations: operationsOf('A', parts[3]!, 'B'),
    absolute: parts[1] === '|',
    modulus: optional(parts[5]),
    limits: [optional(parts[2]), optional(parts[4])],
  };
}

/** `4(2)` and `-(2)` say that four bits are either one number, or two numbers of two bits. */
function widthsOf(columnA: string, columnB: string, notes: Message[]): number[] {
  const [[whole = 0, part], [widthB]] = [columnA, columnB].map((column) =>
    (column.match(/\d+/g) ?? []).map(Number),
  ) as [number[], number[]];
  if (!widthB) return [whole];
  if (!part) return [whole, widthB];
  if (part + widthB !== whole)
    notes.push(messages.splitWidths({ whole, part, widthB, read: whole - widthB }));
  return [whole - widthB, widthB];
}

const bitsOf = (stem: string, width = 0) =>
  Array.from({ length: width }, (_, at) => stem + (at + 1)).join('');

/** Reads the columns of a row. Where they disagree, the operation and the widths are trusted. */
export function readUnit(columns: readonly string[]): Unit {
  const [printed = '', inputs, outputs, columnA = '', columnB = '', marks = ''] = columns;
  const [signs, twos, marked, quotient, remainder, ...nonZero] = [...marks].map((mark) => mark === '*');
  const formula = printed.replace(/mo(?=\d)/g, 'mod');
  const notes = formula === printed ? [] : [messages.misprint({ printed, read: math(formula) })];
  const widths = widthsOf(columnA, columnB, notes);
  const { limits, ...shape } = shapeOf(formula, bitsOf('a', widths[0]) + bitsOf('b', widths[1]));
  const { form, modulus, operations } = shape;
  if (widths.length !== (form === 'counter' ? 1 : 2) || widths.some((width) => width < 1))
    refuse(messages.noWidths({ formula: math(formula) }));
  if (form === 'counter' && bitsFor(modulus!) > widths[0]!)
    refuse(messages.narrowCounter({ modulus: modulus!, width: widths[0]! }));

  const divides = operations.some(({ sign }) => sign === '/');
  if (divides && !quotient && !remainder) refuse(messages.noDivisionResult());
  const spare = modulus !== undefined && !marked && Number(outputs) === bitsFor(modulus) + 1;
  if (spare) notes.push(messages.unmarkedFlag({ outputs: outputs!, modulus, width: bitsFor(modulus) }));
  const flag = marked || spare;
  const resultWidth = Number(outputs) - Number(flag);
  const remainderWidth = divides && remainder ? (quotient ? widths[1]! : resultWidth) : 0;
  const needed = modulus ? bitsFor(modulus) : remainderWidth + Number(quotient || !divides);
  if (!(resultWidth >= needed))
    refuse(messages.fewOutputs({ outputs: outputs!, needed: needed + Number(flag) }));

  const unit: Unit = {
    ...shape,
    formula,
    operands: widths.map((width, at) => ({
      name: 'AB'[at]!,
      width,
      limit: limits[at],
      nonZero: !!nonZero[at],
    })),
    code: !signs ? 'unsigned' : twos ? 'twos-complement' : 'sign-magnitude',
    resultWidth,
    flag,
    quotient: divides && !!quotient,
    remainderWidth,
    notes,
  };
  const [read, modes] = [inputCountOf(unit), modeWidthOf(unit)];
  if (read !== Number(inputs))
    notes.push(
      messages.inputCount({
        inputs: inputs!,
        operations: operations.length,
        modes,
        bits: read - modes,
        read,
      }),
    );
  return unit;
}
