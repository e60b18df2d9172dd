import { indent } from '../../hdl/design.ts';
import { extended, net, Numbering, type Expression } from '../rtl/expression.ts';
import { OWN, type Module } from '../rtl/module.ts';
import { moduleText, type Names } from './names.ts';

export interface Port {
  net: string;
  width: number;
  isOutput: boolean;
}

/** A ROM stands outside the module that reads it, behind a pair of ports. An address may have no bits. */
interface RomPorts {
  rom: string;
  address: Port;
  word: Port;
}

const SIGNS = { and: '&', or: '|', xor: '^', any: '|', all: '&', parity: '^' };

export const literal = (value: bigint | number, width: number): string =>
  width === 1 ? `1'b${value}` : `${width}'d${value}`;

/**
 * A module as Verilog. Every expression is written with exactly its own width, so that no context widens an
 * inverse or a sum.
 */
export class LogicWriter {
  readonly roms: RomPorts[] = [];
  readonly names: Names;
  private readonly numbering = new Numbering();
  private readonly hoisted = new Map<number, string>();
  private readonly declared = new Map<string, { kind: 'wire' | 'reg'; width: number }>();
  private readonly logic: string[] = [];
  private readonly clocked: string[] = [];

  constructor({ nets, registers }: Module, names: Names) {
    this.names = names;
    for (const { name, width } of registers) this.declared.set(name, { kind: 'reg', width });
    for (const name of [...this.declared.keys(), ...nets.keys()]) names.of(name);
    for (const [name, value] of nets) this.drive(name, value);
    for (const { name, width, next, enable } of registers) {
      const when = enable.op === 'constant' && enable.value ? '' : `if (${this.text(enable)}) `;
      this.clocked.push(
        'always @(posedge clk)',
        `  if (rst) ${names.of(name)} <= ${literal(0, width)};`,
        `  else ${when}${names.of(name)} <= ${this.text(next)};`,
      );
    }
  }

  write(name: string, ports: readonly Port[]): string {
    const { names, declared } = this;
    const outer = new Set(ports.map((port) => port.net));
    const kindOf = ({ net: own, isOutput }: Port) =>
      isOutput ? `output ${declared.get(own)!.kind}` : 'input wire';
    return moduleText(
      name,
      [
        'input wire clk',
        'input wire rst',
        ...ports.map((port) => names.port(kindOf(port), port.net, port.width)),
      ],
      [
        [...declared].flatMap(([own, { kind, width }]) =>
          outer.has(own) ? [] : `${kind} ${names.declared(own, width)};`,
        ),
        this.logic,
        this.clocked,
      ],
    );
  }

  private drive(name: string, value: Expression): void {
    const [address, ...choices] = value.operands;
    const { width } = value;
    const own = this.names.of(name);
    const isCase = value.op === 'select' && address!.width > 1;
    const lines = isCase
      ? [
          'always @*',
          `  case (${this.text(address!)})`,
          ...indent(
            indent(choices.map((one, at) => `${literal(at, address!.width)}: ${own} = ${this.text(one)};`)),
          ),
          `    default: ${own} = ${literal(0, width)};`,
          '  endcase',
        ]
      : [`assign ${own} = ${this.text(value)};`];
    this.declared.set(name, { kind: isCase ? 'reg' : 'wire', width });
    for (const line of lines) this.logic.push(line);
  }

  /** Verilog takes bits only of a name, and has no `case` inside an expression. */
  private netOf(value: Expression): string {
    if (value.op === 'net') return value.name;
    const key = this.numbering.of(value);
    if (this.hoisted.has(key)) return this.hoisted.get(key)!;
    const stem = OWN + OWN + (value.op === 'rom' ? value.name : value.op === 'select' ? 'mux' : 'w');
    const name = stem + (value.op === 'rom' ? `${OWN.repeat(this.roms.length)} word` : this.hoisted.size + 1);
    this.hoisted.set(key, name);
    if (value.op === 'rom') {
      const [given] = value.operands as [Expression];
      const address = { net: name.replace(/word$/, 'address'), width: given.width, isOutput: true };
      this.roms.push({ rom: value.name, address, word: { net: name, width: value.width, isOutput: false } });
      if (given.width) this.drive(address.net, given);
    } else this.drive(name, value);
    return name;
  }

  /** The text of an operand. */
  private term(value: Expression): string {
    const text = this.text(value);
    return /^(concat|constant)$/.test(value.op) || /^~?[\w[\]:]+$/.test(text) ? text : `(${text})`;
  }

  private sum(operands: readonly Expression[], width: number): string {
    const given = operands.filter((own) => own.op !== 'constant' || own.value);
    return given.map((own) => this.term(extended(own, width))).join(' + ') || literal(0, width);
  }

  private text(value: Expression): string {
    const { width, operands } = value;
    const [a, b, c] = operands as [Expression, Expression, Expression?];
    switch (value.op) {
      case 'constant':
        return literal(value.value, width);
      case 'net':
      case 'rom':
        return this.names.of(this.netOf(value));
      case 'slice':
        return a.op === 'add' && !value.low && width === a.width - 1
          ? this.sum(a.operands, width)
          : this.names.bits(this.netOf(a), value.low, width);
      case 'concat': {
        const parts = operands.map((own) => this.text(own));
        return new Set(parts).size > 1 ? `{${parts.join(', ')}}` : `{${parts.length}{${parts[0]}}}`;
      }
      case 'not': {
        if (a.op !== 'any') return `~${this.term(a)}`;
        const [word] = a.operands as [Expression];
        return word.op === 'xor'
          ? word.operands.map((own) => this.term(own)).join(' == ')
          : `${this.term(word)} == ${literal(0, word.width)}`;
      }
      case 'and':
      case 'or':
      case 'xor':
        return `${this.term(a)} ${SIGNS[value.op]} ${this.term(b)}`;
      case 'any':
      case 'all':
      case 'parity':
        return SIGNS[value.op] + (a.op === 'not' ? `(${this.text(a)})` : this.term(a));
      case 'add':
        return this.sum(operands, width);
      case 'select':
        return a.width > 1
          ? this.text(net(this.netOf(value), width))
          : `${this.term(a)} ? ${c ? this.term(c) : literal(0, width)} : ${this.term(b)}`;
    }
  }
}
