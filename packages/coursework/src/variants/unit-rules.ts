import { modeWidthOf, type Operation, type Unit } from './unit.ts';

/** One line of function text. Its conditions must all hold. */
export interface Rule {
  subject: string;
  value: string;
  conditions: string[];
}

/** The condition that chooses an operation: none, if there is only one. */
export const modeOf = (unit: Unit, at: number): string[] =>
  modeWidthOf(unit) ? [`${modeWidthOf(unit) > 1 ? 'Y' : 'y'} = ${at}`] : [];

/** The output buses. A unit that only divides has one for the quotient and one for the remainder. */
export function resultsOf({ operations, quotient, remainderWidth, resultWidth }: Unit) {
  if (operations.length > 1 || !quotient || !remainderWidth) return [{ name: 'C', width: resultWidth }];
  return [
    { name: 'Q', width: resultWidth - remainderWidth },
    { name: 'R', width: remainderWidth },
  ];
}

function exactOf({ absolute }: Unit, { left, sign, right }: Operation): string {
  const value = `${left} ${sign} ${right}`;
  return absolute ? `|${value}|` : value;
}

export function valueOf(unit: Unit, operation: Operation): string {
  const exact = exactOf(unit, operation);
  if (!unit.modulus) return exact;
  return `${unit.absolute ? exact : `(${exact})`} mod ${unit.modulus}`;
}

function divisionRules(unit: Unit): Rule[] {
  const { quotient, remainderWidth, code } = unit;
  const [first, second] = resultsOf(unit).map(({ name }) => name) as [string, string?];
  if (quotient && remainderWidth && !second)
    return [{ subject: first, value: `(A / B) * ${2 ** remainderWidth} + A mod B`, conditions: [] }];
  // Function text rounds down, but a signed divider works on the magnitudes.
  const part = (subject: string, sign: string, signSource: string): Rule[] =>
    code === 'unsigned'
      ? [{ subject, value: `A ${sign} B`, conditions: [] }]
      : [
          { subject, value: `|A| ${sign} |B|`, conditions: [`${signSource} ≥ 0`] },
          { subject, value: `-(|A| ${sign} |B|)`, conditions: [`${signSource} < 0`] },
        ];
  return [
    ...(quotient ? part(first, '/', 'A * B') : []),
    ...(remainderWidth ? part(second ?? first, 'mod', 'A') : []),
  ];
}

/** The conditions under which an operation raises the flag; any one of them is enough. */
function flagConditions(unit: Unit, operation: Operation): string[] {
  const { code, modulus, absolute, resultWidth, remainderWidth, quotient, operands } = unit;
  const exact = exactOf(unit, operation);
  if (operation.sign === '/') {
    const width = resultWidth - remainderWidth;
    return quotient && width < operands[0]!.width ? [`A ≥ ${2 ** width} * B`] : [];
  }
  const half = 2 ** (resultWidth - 1);
  if (code === 'sign-magnitude') return [`|${exact}| ≥ ${half}`];
  if (code === 'twos-complement') return [`${exact} < -${half}`, `${exact} ≥ ${half}`];
  if (operation.sign === '-' && !absolute) return [`${exact} < 0`];
  const bound = modulus ?? 2 * half;
  const largestSum = operands.reduce((sum, { width }) => sum + 2 ** width - 1, 0);
  const neverCarries = unit.form === 'split' && operation.right === 'B' && largestSum < bound;
  return neverCarries ? [] : [`${exact} ≥ ${bound}`];
}

/** Each list of conditions marks rows that never occur. */
function forbiddenOf(unit: Unit): string[][] {
  const { operands, operations } = unit;
  const division = operations.findIndex(({ sign }) => sign === '/');
  const hasSpareMode = operations.length < 2 ** modeWidthOf(unit);
  return [
    ...(hasSpareMode ? [[`Y ≥ ${operations.length}`]] : []),
    ...operands.flatMap(({ name, limit }) => (limit ? [[`${name} ≥ ${limit}`]] : [])),
    ...operands.flatMap(({ name, nonZero }) => (nonZero ? [[`${name} = 0`]] : [])),
    ...(division >= 0 && !operands[1]!.nonZero ? [[...modeOf(unit, division), 'B = 0']] : []),
  ];
}

/** What a unit computes, when its flag is 1, and which rows never occur. */
export function rulesOf(unit: Unit): Record<'results' | 'flags' | 'forbidden', Rule[]> {
  const inEachMode = (rulesFor: (operation: Operation) => Rule[]) =>
    unit.operations.flatMap((operation, at) =>
      rulesFor(operation).map((rule) => ({ ...rule, conditions: [...modeOf(unit, at), ...rule.conditions] })),
    );
  const outputs = [...resultsOf(unit).map(({ name }) => name), ...(unit.flag ? ['V'] : [])].join(', ');
  return {
    results: inEachMode((operation) =>
      operation.sign === '/'
        ? divisionRules(unit)
        : [{ subject: 'C', value: valueOf(unit, operation), conditions: [] }],
    ),
    flags: inEachMode((operation) =>
      (unit.flag ? flagConditions(unit, operation) : []).map((condition) => ({
        subject: 'V',
        value: '1',
        conditions: [condition],
      })),
    ),
    forbidden: forbiddenOf(unit).map((conditions) => ({ subject: outputs, value: 'd', conditions })),
  };
}
