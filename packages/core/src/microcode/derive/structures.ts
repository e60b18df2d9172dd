import type { Block } from '../../derivation/blocks.ts';
import { widthOf } from '../control/rom.ts';
import { NEXT } from '../control/schemes.ts';
import type { Device } from '../device.ts';
import type { Program } from '../program.ts';
import { bitsOf, net, readsOf, rebuilt, slice, type Expression } from '../rtl/expression.ts';
import { Module, OWN } from '../rtl/module.ts';
import { COMMAND, conditionNet, ENABLE, type OperationalUnit } from '../unit/unit.ts';
import { registerBox, type Box } from './boxes.ts';
import { messages } from './messages.ts';
import { titleOf } from './scheme-messages.ts';
import { Sketcher } from './sketcher.ts';

/** More conditions than this are drawn as one bus. */
const MAX_SEPARATE_CONDITIONS = 4;

export function unitStructure(
  { variables }: Program,
  { module, signals, conditions }: OperationalUnit,
): Block {
  const controls = new Map(signals.map(({ name }) => [OWN + name, name]));
  const declared = new Map(variables.map((variable) => [variable.name, variable]));
  const sketcher = new Sketcher(module, {
    instead: (name) => controls.get(name),
    bitsName(name, low, width) {
      const variable = declared.get(name);
      if (!variable) return undefined;
      const number = (bit: number) => variable.bottom + (variable.top < variable.bottom ? -bit : bit);
      return `[${width > 1 ? `${number(low + width - 1)}..` : ''}${number(low)}]`;
    },
  });
  const values = [...module.nets.values(), ...module.registers.map(({ next }) => next)];
  const read = new Set(values.flatMap(readsOf).map(({ name }) => name));
  for (const { name, width, role } of variables)
    if (role === 'strobe' || (role === 'memory' && !read.has(name))) sketcher.output(name, net(name, width));
  for (const at of conditions.keys()) sketcher.output(`x${at + 1}`, net(conditionNet(at), 1));
  for (const { name, width } of module.registers) sketcher.include(net(name, width));
  return sketcher.block(messages.unitFigure());
}

const isCondition = (name: string) => /^\$x\d+$/.test(name);
const isFlag = (name: string) => /^\$flag\d+$/.test(name);

/** The same logic, with all conditions on the bus X and all flags in the register F. */
function withBuses(module: Module, conditions: Expression, flags: Expression): Module {
  const known = new Map<Expression, Expression>();
  function swap(value: Expression): Expression {
    if (value.op === 'net') return isCondition(value.name) ? conditions : isFlag(value.name) ? flags : value;
    if (!known.has(value)) known.set(value, rebuilt(value, value.operands.map(swap)));
    return known.get(value)!;
  }
  const copy = new Module();
  for (const [name, value] of module.nets) copy.drive(name, swap(value));
  for (const { name, next, enable } of module.registers) copy.store(name, swap(next), enable);
  return copy;
}

export function sequencerStructure({ sequencer, roms, choice, unit }: Device): Block {
  const own = (name: string) => net(OWN + name, sequencer.nets.get(OWN + name)?.width ?? 0);
  const flags = sequencer.registers.filter(({ name }) => isFlag(name));
  const stack = sequencer.registers.find(({ name }) => name === `${OWN}stack1`);
  const conditions = net(`${OWN}X`, unit.conditions.length);
  const isHardwired = choice.scheme === 'hardwired';
  const isBused = !isHardwired && conditions.width > MAX_SEPARATE_CONDITIONS;
  const module = isBused ? withBuses(sequencer, conditions, net(`${OWN}F`, flags.length)) : sequencer;
  const { width } = sequencer.nets.get(NEXT)!;
  const state = net(`${OWN}state`, width);
  const present = (...pins: Box['inputs']) => pins.filter(([, value]) => value.width);

  function instead(name: string): Box | undefined {
    if (name === stack?.name) {
      const kind = isHardwired ? slice(own('move'), 2 * width, 2) : own('K');
      const inputs = present(['D', stack.next.operands[1]!], ['K', kind]);
      return { role: 'memory', sign: 'STACK', name: '', inputs };
    }
    if (name === `${OWN}F`)
      return registerBox({ ...flags[0]!, name, width: flags.length, next: conditions }, module);
    if (name === `${OWN}map`) {
      const reads = readsOf(module.nets.get(name)!).map((bits) => bits.name);
      const inputs = [...new Set(reads)].map((read): Box['inputs'][number] => {
        if (read === `${OWN}MK`) return ['T', module.nets.get(name)!.operands[0]!];
        return ['', read === `${OWN}X` ? conditions : net(read, read === `${OWN}F` ? flags.length : 1)];
      });
      return { role: 'logic', sign: 'MAP', name: '', inputs };
    }
    if (!isHardwired) return undefined;
    if (name === COMMAND) return { role: 'logic', sign: 'λ', name: '', inputs: [['a', state]] };
    if (name !== `${OWN}move`) return undefined;
    const inputs = present(['X', conditions], ['a', state], ['R', net(`${OWN}stack1`, stack?.width ?? 0)]);
    const outlets = [
      { name: '', low: 0, width },
      { name: 'R', low: width, width },
      { name: 'K', low: 2 * width, width: 2 },
    ];
    return { role: 'logic', sign: 'δ', name: '', inputs, outlets };
  }

  const fields = (roms[0]?.formats ?? []).flatMap((format) =>
    format.map((field, at) => ({ ...field, low: roms[0]!.width - widthOf(format.slice(0, at + 1)) })),
  );
  const sketcher = new Sketcher(module, {
    instead,
    outlets: (name) => (name === `${OWN}MK` ? fields : undefined),
  });
  if (unit.merged.length) sketcher.output('Y', own('Y'));
  else sketcher.output('A', own('next'));
  const enable = sequencer.nets.get(ENABLE)!;
  if (bitsOf(enable) || enable.operands.length) sketcher.output('CE', own('CE'));
  return sketcher.block(messages.sequencerFigure({ scheme: titleOf(choice) }));
}
