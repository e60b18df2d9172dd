import { codeLength } from '../automata/machine.ts';
import { indent, paragraphs } from './design.ts';
import { commentText } from './identifiers.ts';
import {
  MACHINE_REMARK,
  type MachineDesign,
  type MachineOptions,
  type Named,
  type Syntax,
} from './machine-design.ts';

const block = (head: string, body: string[]) =>
  body.length > 1 ? [`${head} begin`, ...indent(body), 'end'] : [`${head} ${body[0] ?? ';'}`];

const SYNTAX: Syntax = {
  bit: (vector, index) => `${vector}[${index}]`,
  level: (digit) => `1'b${digit}`,
  zeros: (width) => `${width}'b0`,
  assign: (target, value) => `${target} = ${value};`,
  isLevel: (signal, digit) => (digit === '1' ? signal : `!${signal}`),
  equals: ' == ',
  and: ' && ',
  when: (condition, body) => block(`if (${condition})`, body),
};

const range = (width: number) => `[${width - 1}:0]`;
const constant = (code: string, { identifier, note }: Named) =>
  `localparam ${range(code.length)} ${identifier} = ${code.length}'b${code};${note}`;

export function machineVerilog(design: MachineDesign, { name, codes }: MachineOptions): string[] {
  const { ports, states, state, next, input, output, mark } = design;
  const width = codes?.[0]!.length ?? codeLength(states.length);
  const wires = new Set([output, mark].flatMap((own) => (own.vector ? own.ports : [])));
  const header = ports.map(({ identifier, direction, note }, at) => {
    const kind = direction === 'input' || wires.has(identifier) ? 'wire' : 'reg';
    return `${direction} ${kind} ${identifier}${at < ports.length - 1 ? ',' : ''}${note}`;
  });
  const letters = [input, output, mark].map((own) => {
    if (!own.vector) return [];
    const [vector, bits] = [`${range(own.ports.length)} ${own.vector}`, `{${own.ports.join(', ')}}`];
    return [
      ...[...own.letters].map(([code, letter]) => constant(code, letter)),
      ...(own === input
        ? [`wire ${vector} = ${bits};`]
        : [`reg ${vector};`, `assign ${bits} = ${own.vector};`]),
    ];
  });
  const cases = design.statements(SYNTAX).flatMap((body, at) => block(`${states[at]!.identifier}:`, body));
  const body = paragraphs([
    [
      ...states.map((own, at) => constant(codes?.[at] ?? at.toString(2).padStart(width, '0'), own)),
      `reg ${range(width)} ${state}, ${next};`,
    ],
    ...letters,
    block(`always @(posedge ${design.clock})`, [
      `if (${design.reset}) ${state} <= ${design.initial};`,
      `else ${state} <= ${next};`,
    ]),
    [
      `// ${MACHINE_REMARK}`,
      ...block('always @*', [
        ...design.defaults(SYNTAX),
        `case (${state})`,
        ...indent([...cases, `default: ${next} = ${design.initial};`]),
        'endcase',
      ]),
    ],
  ]);
  return [
    `// The automaton ${commentText(name, 'verilog')}, exported from Sintez.`,
    '`timescale 1ns / 1ns',
    '',
    `module ${design.name} (`,
    ...indent(header),
    ');',
    ...indent(body),
    'endmodule',
  ];
}
