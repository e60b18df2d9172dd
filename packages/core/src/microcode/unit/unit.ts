import { bitRange, conditionsUnder, type Assignment, type Program, type Variable } from '../program.ts';
import {
  bitwise,
  concat,
  net,
  not,
  overlap,
  readsOf,
  slice,
  type Bits,
  type Expression,
} from '../rtl/expression.ts';
import { OWN, type Module } from '../rtl/module.ts';
import { buildAdders } from './adders.ts';
import { adderName, Datapath } from './datapath.ts';
import { mergeSignals, type ControlSignal, type MergedSignal } from './signals.ts';

/** The operational unit reads these two from the sequencer: the microcommand, y1 in its top bit, and the gate of its clock. */
export const COMMAND = `${OWN}Y`;
export const ENABLE = `${OWN}CE`;

/** The net on which it gives the sequencer a condition. */
export const conditionNet = (condition: number): string => `${OWN}x${condition + 1}`;

export interface OperationalUnit {
  /** It drives each variable that is no input, and each condition. */
  module: Module;
  /** The microblock of each row of the control table. One more row follows them: the empty microcommand. */
  rows: number[];
  signals: ControlSignal[];
  /** The bits y1, y2, … of the microcommand. */
  merged: MergedSignal[];
  /** Those bits by microblock, and under `undefined` for an empty step. */
  commands: Map<number | undefined, string>;
  /** The nets of the shared adders, the carry in the top bit, and the variables that count by themselves. */
  adders: string[];
  counters: string[];
  /** By condition: the memory that it reads, and whether it depends on the microcommand, as the text's PA do. */
  conditions: { memory: Bits[]; isPrompt: boolean }[];
}

/** What has a value in every tick, whatever the microblock. */
function steadyOf({ wires, blocks }: Program, isWire: (name: string) => boolean) {
  const steady: Assignment[] = [];
  const covers = (bits: Bits) =>
    Array.from({ length: bits.width }, (_, at) => ({ ...bits, low: bits.low + at, width: 1 })).every((bit) =>
      steady.some(({ targets }) => targets.some((target) => overlap(target, bit))),
    );
  const isSteady = (value: Expression) => readsOf(value).every((bits) => !isWire(bits.name) || covers(bits));
  for (const own of blocks[0]!.order) if (wires.includes(own) && isSteady(own.value)) steady.push(own);
  return { steady, isSteady };
}

/** The pieces of a register that are always written together, the top one first. */
function fieldsOf({ name, width }: Variable, { blocks }: Program): Bits[] {
  const targets = blocks
    .flatMap(({ assignments }) => assignments.flatMap((own) => own.targets))
    .filter((own) => own.name === name);
  const cuts = [...new Set([0, width, ...targets.flatMap((own) => [own.low, own.low + own.width])])].sort(
    (a, b) => b - a,
  );
  return cuts.slice(1).map((low, at) => ({ name, low, width: cuts[at]! - low }));
}

const fieldName = (variable: Variable, field: Bits): string =>
  field.width === variable.width ? variable.name : `${variable.name}[${bitRange(variable, field)}]`;

/** Registers, multiplexers and shared adders for a program, with the table of their control signals. */
export function buildUnit(program: Program): OperationalUnit {
  const { variables, blocks, conditions } = program;
  const roles = new Map(variables.map(({ name, role }) => [name, role]));
  const isWire = (name: string) => roles.get(name) === 'wire';
  const { steady, isSteady } = steadyOf(program, isWire);
  const rows = [...blocks.keys()]
    .filter((block) => blocks[block]!.kind === 'block')
    .sort((a, b) => blocks[a]!.place.from - blocks[b]!.place.from);
  const ticks = [
    ...rows.map((block) => blocks[block]!),
    { order: steady, exit: { kind: 'return' } as const },
  ];
  const prompt = conditions.map(({ value }) => !isSteady(value));
  const driven = variables
    .filter(({ role }) => role !== 'input')
    .map((variable) => ({
      variable,
      fields:
        variable.role === 'memory'
          ? fieldsOf(variable, program)
          : [{ name: variable.name, low: 0, width: variable.width }],
    }));

  /** By row: the source of each field and of each condition, where it has one. */
  const route = (path: Datapath) =>
    ticks.map(({ order, exit }, row) => {
      path.enter(row, order);
      const targets = order.flatMap((own) => own.targets);
      const sources = driven.map(({ variable, fields }) =>
        fields.map((field) =>
          variable.role === 'strobe' || targets.some((target) => overlap(target, field))
            ? path.bits(field)
            : undefined,
        ),
      );
      const tested = new Set(conditionsUnder(exit));
      const tests = conditions.map(({ value }, at) =>
        (prompt[at] ? tested.has(at) : row === rows.length) ? path.wired(value, false) : undefined,
      );
      return { sources, tests };
    });
  const trial = new Datapath(program, steady, []);
  route(trial);
  const path = new Datapath(program, steady, trial.needs);
  const routed = route(path);
  const { module, switches } = path;

  driven.forEach(({ variable, fields }, at) => {
    const { name, role } = variable;
    const parts = fields.map((field, index) => {
      const [place, sources] = [fieldName(variable, field), routed.map((own) => own.sources[at]![index])];
      const value = switches.multiplexer(place, field.width, sources);
      if (role !== 'memory') return value;
      const register = fields.length > 1 ? OWN + switches.fresh(place) : name;
      module.store(
        register,
        value,
        bitwise('and', net(ENABLE, 1), switches.signal(`uw${place}`, sources.map(Boolean))),
      );
      return net(register, field.width);
    });
    if (role !== 'memory' || fields.length > 1) module.drive(name, concat(parts));
  });
  conditions.forEach((_, at) =>
    module.drive(
      conditionNet(at),
      switches.multiplexer(
        `x${at + 1}`,
        1,
        routed.map(({ tests }) => tests[at]),
      ),
    ),
  );
  buildAdders(path, ticks.length);

  const { signals } = switches;
  const merged = mergeSignals(signals);
  merged.forEach(({ members }, at) => {
    const bit = slice(net(COMMAND, merged.length), merged.length - 1 - at);
    for (const { signal, inverted } of members)
      module.drive(OWN + signals[signal]!.name, inverted ? not(bit) : bit);
  });

  function memoryOf(value: Expression): Bits[] {
    const found = new Set([value]);
    for (const own of found)
      for (const bits of readsOf(own))
        for (const wire of steady)
          if (wire.targets.some((target) => overlap(target, bits))) found.add(wire.value);
    return [...found].flatMap(readsOf).filter(({ name }) => roles.get(name) === 'memory');
  }
  return {
    module,
    rows,
    signals,
    merged,
    commands: new Map(
      [...rows, undefined].map((block, row) => [block, merged.map(({ column }) => column[row]).join('')]),
    ),
    adders: path.additions.map((_, adder) => OWN + adderName(adder)),
    counters: [...path.counters],
    conditions: conditions.map(({ value }, at) => ({ memory: memoryOf(value), isPrompt: prompt[at]! })),
  };
}

/** The bits y1, y2, … for a microblock, or for an empty step. */
export const commandOf = ({ commands }: OperationalUnit, block?: number): string =>
  commands.get(block) ?? commands.get(undefined)!;
