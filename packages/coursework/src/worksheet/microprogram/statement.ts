import type { Block, Content, Message } from '@sintez/core/derivation';
import { bitRange, deriveUnit, type OperationalUnit, type Program } from '@sintez/core/microcode';
import { givenBy, type Given } from './given.ts';
import { labels } from './step-messages.ts';

type Expression = OperationalUnit['module']['registers'][number]['next'];

const SIGNS = { and: ' & ', or: ' ∨ ', xor: ' ⊕ ', add: ' + ', any: '∨/', all: '&/', parity: '⊕/' };

const shown = (name: string) => name.replace(/^\$/, '');

/** Wiring, spelt as block text. */
function spelt(program: Program, expression: Expression, isInner = false): string {
  const parts = expression.operands.map((own) => spelt(program, own, expression.op !== 'concat'));
  switch (expression.op) {
    case 'constant':
      return expression.value.toString(2).padStart(expression.width, '0');
    case 'net':
    case 'rom':
      return isInner && /[+−]/.test(expression.name) ? `(${shown(expression.name)})` : shown(expression.name);
    case 'slice': {
      const variable = program.variables.find(({ name }) => name === parts[0]);
      return `${parts[0]}[${bitRange(variable, expression)}]`;
    }
    case 'concat':
      return `(${parts.join(', ')})`;
    case 'not':
      return `¬${parts[0]}`;
    case 'select':
      return `(${parts.slice(1).join(', ')})[${parts[0]}]`;
    case 'any':
    case 'all':
    case 'parity':
      return SIGNS[expression.op] + parts[0];
    default:
      return isInner ? `(${parts.join(SIGNS[expression.op])})` : parts.join(SIGNS[expression.op]);
  }
}

const tableOf = (caption: Message, heads: Content[], rows: Content[][]): Block => ({
  kind: 'table',
  caption,
  columns: heads.map((title) => ({ title, align: 'left' })),
  rows: rows.map((cells) => ({ cells })),
});

const namesIn = (own: Expression): string[] =>
  own.op === 'net' ? [shown(own.name)] : own.operands.flatMap(namesIn);

/** What each control signal does, and the nets that this leaves unexplained. */
function wiringOf({ program, unit: { module, signals } }: Given): Record<'meanings' | 'logic', Content[][]> {
  const left = new Set(signals.map(({ name }) => name));
  const take = (own: Expression) => namesIn(own).filter((name) => left.delete(name));
  const [meanings, logic]: [Content[][], Content[][]] = [[], []];
  for (const { name, next, enable } of module.registers) {
    const [signal] = take(enable);
    if (signal) meanings.push([signal, `1: ${shown(name)} := ${spelt(program, next)}`]);
  }
  for (const [name, value] of module.nets) {
    const place = shown(name);
    if (signals.some((own) => `$${own.name}` === name) || /^\$x\d+$/.test(name)) continue;
    const [address, ...choices] = value.operands;
    const selectors = value.op === 'select' ? take(address!) : [];
    if (selectors.length) {
      for (const [at, own] of choices.entries()) {
        const code = at.toString(2).padStart(address!.width, '0');
        meanings.push([at ? '' : selectors.join(' '), `${code}: ${place} = ${spelt(program, own)}`]);
      }
      continue;
    }
    const meaning = value.op === 'xor' ? labels.inverts : value.op === 'add' ? labels.carries : labels.gives;
    const own = take(value);
    for (const signal of own) meanings.push([signal, meaning({ place })]);
    const isInverter = value.op === 'xor' && own.length > 0;
    logic.push([place, isInverter ? `${spelt(program, address!, true)} ⊕ ${own[0]}` : spelt(program, value)]);
  }
  for (const signal of left) meanings.push([signal, labels.gives({ place: signal.slice(1) })]);
  return { meanings, logic: [...logic, ...program.conditions.map(({ text }, at) => [`x${at + 1}`, text])] };
}

/** The program and its operational unit, without the values of the control signals. */
export function microprogramBlocks(source: string): Block[] {
  const given = givenBy(source);
  const { meanings, logic } = wiringOf(given);
  const lines = source.split('\n').flatMap((line, at) => (line.trim() ? [[`${at + 1}`, line]] : []));
  return [
    tableOf(labels.program(), [labels.line(), labels.text()], lines),
    ...deriveUnit(given.program, given.unit).flatMap(({ blocks }) =>
      blocks.filter(({ kind }) => kind === 'structure'),
    ),
    tableOf(labels.signals(), [labels.signal(), labels.meaning()], meanings),
    ...(logic.length ? [tableOf(labels.logic(), [labels.name(), labels.value()], logic)] : []),
  ];
}
