import type { Message } from '@sintez/core/derivation';
import { math } from './math.ts';
import { messages } from './reading-messages.ts';
import { modeOf, resultsOf, rulesOf, valueOf, type Rule } from './unit-rules.ts';
import { modeWidthOf, type Operation, type Unit } from './unit.ts';

const fold = (items: Message[], join: (values: { first: Message; rest: Message }) => Message): Message =>
  items.reduceRight((rest, first) => join({ first, rest }));

/** “y = 0 and A ≥ 13, or …” */
const whenever = (rules: Rule[]): Message =>
  fold(
    rules.map(({ conditions }) =>
      fold(
        conditions.map((condition) => messages.condition({ condition: math(condition) })),
        messages.and,
      ),
    ),
    messages.or,
  );

function actionOf(unit: Unit, operation: Operation): Message {
  const { quotient, remainderWidth, resultWidth, form, absolute } = unit;
  if (operation.sign !== '/') {
    const formula = math(`C = ${valueOf(unit, operation)}`);
    const up = operation.sign === '+';
    if (form === 'counter') return messages[up ? 'countsUp' : 'countsDown']({ formula });
    if (operation.right !== 'B') return messages[up ? 'addsConstant' : 'subtractsConstant']({ formula });
    if (operation.sign === '*') return messages.multiplies({ formula });
    return messages[up ? 'adds' : absolute ? 'differs' : 'subtracts']({ formula });
  }
  if (!remainderWidth) return messages.quotient();
  if (!quotient) return messages.remainder();
  const widths = { high: resultWidth - remainderWidth, low: remainderWidth };
  return messages[resultsOf(unit).length > 1 ? 'bothApart' : 'bothTogether'](widths);
}

/** A unit in words: its operations, its codes, its flag and the rows that never occur. */
export function unitReading(unit: Unit): Message[] {
  const { operations, code, modulus, flag, operands } = unit;
  const { flags, forbidden } = rulesOf(unit);
  const actions = operations.map((operation, at) => {
    const [action, [mode]] = [actionOf(unit, operation), modeOf(unit, at)];
    return mode ? messages.inMode({ mode: math(mode), action }) : messages.always({ action });
  });
  const isSignedDivision = code !== 'unsigned' && operations.some(({ sign }) => sign === '/');
  const limited = unit.form === 'binary' ? operands.filter(({ limit }) => limit) : [];
  return [
    modeWidthOf(unit) > 1 && messages.modeBits(),
    ...actions,
    ...limited.map(({ name, limit }) =>
      messages.limited({ operand: math(`${name} mod ${limit}`), name: math(name), last: limit! - 1 }),
    ),
    code === 'sign-magnitude' && messages.signMagnitude(),
    code === 'twos-complement' && messages.twosComplement(),
    isSignedDivision && messages.signedDivision({ remainder: String(unit.remainderWidth > 0) }),
    isSignedDivision &&
      code === 'twos-complement' &&
      messages.lowestByMinusOne({ lowest: 2 ** (operands[0]!.width - 1) }),
    flags.length > 0 && messages.flag({ conditions: whenever(flags) }),
    flag && !modulus && messages[code === 'sign-magnitude' ? 'wrapsMagnitude' : 'wraps'](),
    forbidden.length > 0 && messages.forbidden({ conditions: whenever(forbidden) }),
  ].filter((sentence) => sentence !== false);
}
