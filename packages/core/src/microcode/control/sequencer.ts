import type { Program } from '../program.ts';
import {
  add,
  bitwise,
  concat,
  constant,
  equal,
  HIGH,
  LOW,
  net,
  not,
  select,
  slice,
  type Expression,
} from '../rtl/expression.ts';
import { Module, OWN } from '../rtl/module.ts';
import { COMMAND, commandOf, conditionNet, ENABLE, type OperationalUnit } from '../unit/unit.ts';
import { counting, explicit, partial } from './addressing.ts';
import { commandConstant } from './hardwired.ts';
import { widthOf, type Rom } from './rom.ts';
import { NEXT, type ControlChoice, type ControlUnit } from './schemes.ts';
import { addStack, stackTop } from './stack.ts';
import { stepsOf, testsOf, type Test } from './steps.ts';
import { JUMP_KINDS, romsOf, tablesOf } from './words.ts';

const read = ({ name, width }: Rom, address: Expression): Expression =>
  width ? { op: 'rom', name, width, operands: [address] } : constant(0, 0);

const increment = (address: Expression) =>
  slice(add(address, constant(0, address.width), HIGH), 0, address.width);

/** All but the last bit, wired so that it does not wait for that one. */
function topBitsOf(address: Expression): Expression {
  const [chooser, ...choices] = address.operands;
  return address.op === 'select'
    ? select(chooser!, choices.map(topBitsOf))
    : slice(address, 1, address.width - 1);
}

/** A field that the scheme does not have has no bits. */
function fieldIn(word: Expression, { formats }: Rom, name: string): Expression {
  const fields = formats.find((own) => own.some((field) => field.name === name)) ?? [];
  const at = fields.findIndex((field) => field.name === name);
  return at < 0
    ? constant(0, 0)
    : slice(word, word.width - widthOf(fields.slice(0, at + 1)), fields[at]!.width);
}

/** A control unit whose program is in ROM, by any of Antik's ways of addressing. */
export function microprogrammed(
  program: Program,
  unit: OperationalUnit,
  { scheme, pipelined = false }: ControlChoice,
): ControlUnit {
  const isNatural = scheme === 'natural';
  const isRegistered = pipelined || isNatural || scheme === 'short-cycle' || scheme === 'predictive';
  const steps = stepsOf(program, unit, isNatural ? 'separate' : pipelined ? 'pipelined' : 'sequential');
  const keyOf = ({ condition, flagged }: Test) => 2 * condition + Number(flagged);
  const distinct = (all: Test[]) =>
    [...new Map(all.map((test) => [keyOf(test), test])).values()].sort((a, b) => keyOf(a) - keyOf(b));
  const tests = distinct(steps.flatMap(({ jump }) => (jump.kind === 'test' ? jump.test : [])));
  const numbers = new Map(tests.map((test, code) => [keyOf(test), code]));
  const codes = { count: tests.length, of: (test: Test) => numbers.get(keyOf(test))! };
  const addressing =
    scheme === 'partial' || scheme === 'short-cycle'
      ? partial(steps, codes)
      : scheme === 'regular' || isNatural
        ? counting(steps, codes, isNatural)
        : explicit(steps, codes);
  const roms = romsOf(scheme, steps, addressing, unit);
  const [rom, second] = roms as [Rom, Rom];
  const { width } = addressing;

  const sequencer = new Module();
  const own = (name: string, bits = 1) => net(OWN + name, bits);
  const drive = (name: string, value: Expression) => sequencer.drive(OWN + name, value);
  const [address, word] = [own('A', width), own('MK', rom.width)];
  const field = (name: string) => fieldIn(word, rom, name);
  const flagName = (condition: number) => `flag${condition + 1}`;
  const bitOf = ({ condition, flagged }: Test) =>
    flagged ? own(flagName(condition)) : net(conditionNet(condition), 1);
  const started = isRegistered ? own('started') : HIGH;

  /** A wrong guess holds the word and the operational unit for a tick, in which the kept condition chooses. */
  let goes = HIGH;
  function choice(bit: Expression): Expression {
    if (scheme !== 'predictive') return drive('q', bit);
    const [tested, isSecond] = [drive('t', bit), own('missed')];
    goes = not(
      drive(
        'miss',
        bitwise('and', bitwise('and', field('F'), not(isSecond)), bitwise('xor', tested, field('P'))),
      ),
    );
    sequencer.store(`${OWN}missed`, not(goes), HIGH);
    sequencer.store(`${OWN}kept`, tested, HIGH);
    return drive('q', select(field('F'), [tested, select(isSecond, [field('P'), own('kept')])]));
  }
  const wiring = {
    field,
    choice,
    tests: tests.map(bitOf),
    following: isRegistered ? own('following', width) : increment(address),
  };
  let next =
    scheme === 'address-rom'
      ? read(second, concat([address, choice(tests.length ? select(field('H'), wiring.tests) : LOW)]))
      : addressing.next(wiring);

  if (field('K').width) {
    const usual = scheme === 'short-cycle' ? next : drive('usual', next);
    const kind = drive('K', isNatural ? select(field('k'), [constant(0, 2), field('K')]) : field('K'));
    const tables = tablesOf(steps).map((table) =>
      select(
        concat(table.tests.map(bitOf)),
        table.targets.map((step) => constant(addressing.addressOf(step), width)),
      ),
    );
    const hasCalls = steps.some(({ jump }) => jump.kind === 'call');
    const [target, top] = hasCalls ? [slice(field('T'), 0, width), stackTop(width)] : [usual, usual];
    next = select(kind, [
      usual,
      target,
      top,
      tables.length ? drive('map', select(field('T'), tables)) : usual,
    ]);
    const is = (wanted: number) => equal(kind, constant(wanted, 2));
    if (hasCalls)
      addStack(
        sequencer,
        usual,
        drive('push', is(JUMP_KINDS.call)),
        drive('pop', is(JUMP_KINDS.return)),
        goes,
      );
  }
  // After a reset the word of zeros leads to address 0 by itself, except through an address ROM.
  if (scheme === 'address-rom') next = select(started, [constant(0, width), next]);
  const row = scheme === 'short-cycle' && drive('row', topBitsOf(next));
  next = sequencer.drive(NEXT, next);

  if (isRegistered) {
    sequencer.store(
      `${OWN}MK`,
      row ? select(slice(next, 0), [read(rom, row), read(second, row)]) : read(rom, next),
      goes,
    );
    sequencer.store(`${OWN}started`, HIGH, HIGH);
    if (scheme === 'regular' || isNatural) sequencer.store(`${OWN}following`, increment(next), HIGH);
  } else drive('MK', read(rom, address));
  if (!isRegistered || scheme === 'address-rom') sequencer.store(`${OWN}A`, next, HIGH);

  const isCommand = isNatural ? bitwise('and', started, not(field('k'))) : started;
  const enable = sequencer.drive(ENABLE, bitwise('and', isCommand, goes));
  // The gate of the clock guards the memory, but not the outputs that have none.
  const hasStrobes = program.variables.some(({ role }) => role === 'strobe');
  sequencer.drive(
    COMMAND,
    hasStrobes ? select(isCommand, [commandConstant(commandOf(unit)), field('Y')]) : field('Y'),
  );
  for (const { condition } of distinct(
    steps.flatMap(({ jump }) => testsOf(jump)).filter(({ flagged }) => flagged),
  ))
    sequencer.store(
      OWN + flagName(condition),
      net(conditionNet(condition), 1),
      isNatural ? enable : bitwise('and', enable, field('L')),
    );
  return { sequencer, roms, steps, slots: addressing.slots, tests, isRegistered };
}
