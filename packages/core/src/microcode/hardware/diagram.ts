import type { GateType } from '../../circuit/circuit.ts';
import {
  MAX_GATE_INPUTS,
  MAX_LABEL_LENGTH,
  MAX_SELECT,
  MAX_WIDTH,
  type Diagram,
} from '../../diagram/diagram.ts';
import { elaborate } from '../../diagram/elaborate.ts';
import { requireSound } from '../../diagram/netlist.ts';
import type { Program } from '../program.ts';
import { Numbering, type Expression } from '../rtl/expression.ts';
import { shownName, type Module } from '../rtl/module.ts';
import { buildUnit, COMMAND, conditionNet, ENABLE } from '../unit/unit.ts';
import { Board, wordOn, type Bit, type Word } from './board.ts';

const REDUCTIONS = { any: 'or', all: 'and', parity: 'xor' } as const;

const chunksOf = <Item>(items: readonly Item[], size: number): Item[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));

/** Words of one width, cut into buses that a part can take, the top ones first. */
const lanesOf = (words: readonly Word[]): Word[][] =>
  chunksOf(words[0]!, MAX_WIDTH).map((_, at) =>
    words.map((word) => word.slice(at * MAX_WIDTH, (at + 1) * MAX_WIDTH)),
  );

const numbered = (words: readonly Word[]) => Object.fromEntries(words.map((word, at) => [`in${at}`, word]));

/** Builds the parts of a module's expressions, each once. */
class Parts {
  readonly board = new Board();
  readonly nets = new Map<string, Word>();
  private readonly module: Module;
  private readonly numbering = new Numbering();
  private readonly built = new Map<number, Word>();

  constructor(module: Module) {
    this.module = module;
  }

  net(name: string): Word {
    if (!this.nets.has(name)) this.nets.set(name, this.of(this.module.nets.get(name)!, shownName(name)));
    return this.nets.get(name)!;
  }

  of(value: Expression, label = ''): Word {
    const key = this.numbering.of(value);
    if (!this.built.has(key)) this.built.set(key, value.width ? this.build(value, label) : []);
    return this.built.get(key)!;
  }

  private build(value: Expression, label: string): Word {
    const words = value.operands.map((own) => this.of(own));
    const [a, b, c] = words as [Word, Word, Word];
    switch (value.op) {
      case 'constant':
        return [...value.value.toString(2).padStart(value.width, '0')].map((digit) =>
          digit === '1' ? 1 : 0,
        );
      case 'net':
      case 'rom':
        return this.net(value.name);
      case 'slice':
        return a.slice(a.length - value.low - value.width, a.length - value.low);
      case 'concat':
        return words.flat();
      case 'and':
        return a.every((bit) => bit === 1) ? b : this.gate('and', words, label);
      case 'not':
      case 'or':
      case 'xor':
        return this.gate(value.op, words, value.op === 'not' ? '' : label);
      case 'any':
      case 'all':
      case 'parity':
        return this.reduce(REDUCTIONS[value.op], this.board.apart(a));
      case 'add':
        return this.add(a, b, c, label);
      case 'select':
        return this.select(a, words.slice(1), label);
    }
  }

  private gate(type: GateType, words: readonly Word[], label = ''): Word {
    return lanesOf(words).flatMap((lane) => {
      const width = lane[0]!.length;
      const spec = { kind: 'gate', type, inputs: Math.max(2, lane.length), width } as const;
      return wordOn(this.board.add(spec, label, numbered(lane)), width);
    });
  }

  private reduce(type: GateType, word: Word): Word {
    if (word.length === 1) return word;
    const joined = (bits: Word) => (bits.length > 1 ? this.gate(type, chunksOf(bits, 1)) : bits);
    return this.reduce(type, chunksOf(word, MAX_GATE_INPUTS).flatMap(joined));
  }

  private add(first: Word, second: Word, given: Word, label: string): Word {
    let [carry, sum] = [given, [] as Word];
    for (const [a, b] of lanesOf([first, second]).reverse() as [Word, Word][]) {
      const inputs = { a, b, ...(carry[0] !== 0 && { 'carry-in': carry }) };
      const part = this.board.add({ kind: 'adder', width: a.length }, label, inputs);
      [carry, sum] = [wordOn(part, 1, 'carry'), [...wordOn(part, a.length), ...sum]];
    }
    return [...carry, ...sum];
  }

  /** An address too wide for one multiplexer makes a tree of them. */
  private select(address: Word, choices: readonly Word[], label: string): Word {
    if (address.length > MAX_SELECT) {
      const low = address.slice(-MAX_SELECT);
      const groups = chunksOf(choices, 2 ** MAX_SELECT).map((group) => this.select(low, group, ''));
      return this.select(address.slice(0, -MAX_SELECT), groups, label);
    }
    const zero = choices[0]!.map((): Bit => 0);
    const all = Array.from({ length: 2 ** address.length }, (_, at) => choices[at] ?? zero);
    return lanesOf(all).flatMap((lane) => {
      const width = lane[0]!.length;
      const spec = { kind: 'multiplexer', select: address.length, width } as const;
      return wordOn(this.board.add(spec, label, { ...numbered(lane), address }), width);
    });
  }
}

/**
 * The operational unit as a circuit that is yet to be laid out. Its inputs are the program's, then y1, y2, … and a
 * clock; its outputs are the other variables, then the conditions x1, x2, … A name that a variable has gets a prime.
 */
export function diagramOfUnit(program: Program): Diagram {
  const { module, merged } = buildUnit(program);
  const parts = new Parts(module);
  const { board, nets } = parts;
  const labels = new Set<string>();
  function fresh(wanted: string): string {
    let label =
      wanted.length < MAX_LABEL_LENGTH ? wanted : `${wanted.slice(0, MAX_LABEL_LENGTH - 10)}…${labels.size}`;
    while (labels.has(label)) label += '′';
    labels.add(label);
    return label;
  }
  const variables = program.variables.map((own) => ({ ...own, label: fresh(own.name) }));
  const input = (label: string, width: number) =>
    wordOn(board.add({ kind: 'input', width, paraphase: false }, label), width);
  const output = (label: string, word: Word) =>
    board.add({ kind: 'output', width: word.length }, label, { in: word });

  for (const { name, width, role, label } of variables)
    if (role === 'input') nets.set(name, input(label, width));
  nets
    .set(
      COMMAND,
      merged.flatMap((_, at) => input(fresh(`y${at + 1}`), 1)),
    )
    .set(ENABLE, [1]);
  const clock = module.registers.length ? wordOn(board.add({ kind: 'clock' }, fresh('clk')), 1) : [];
  const registers = module.registers.map((own) => {
    const part = board.add({ kind: 'register', width: own.width }, shownName(own.name), { clock });
    nets.set(own.name, wordOn(part, own.width));
    return { ...own, part };
  });
  for (const { part, next, enable } of registers)
    board.feed(part, { in: parts.of(next), enable: parts.of(enable) });
  for (const { name, role, label } of variables) if (role !== 'input') output(label, parts.net(name));
  program.conditions.forEach((_, at) => output(fresh(`x${at + 1}`), parts.net(conditionNet(at))));
  // Wide parts may pass the simulator's limit on gates well before the document's limit on parts.
  requireSound(elaborate(board.diagram, new Map()));
  return board.diagram;
}
