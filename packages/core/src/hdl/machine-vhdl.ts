import { indent, paragraphs } from './design.ts';
import { commentText } from './identifiers.ts';
import {
  MACHINE_REMARK,
  type MachineDesign,
  type MachineOptions,
  type Named,
  type Syntax,
} from './machine-design.ts';
import { entity, VHDL_LIBRARIES } from './vhdl.ts';

const SYNTAX: Syntax = {
  bit: (vector, index) => `${vector}(${index})`,
  level: (digit) => `'${digit}'`,
  zeros: () => "(others => '0')",
  assign: (target, value) => `${target} <= ${value};`,
  isLevel: (signal, digit) => `${signal} = '${digit}'`,
  equals: ' = ',
  and: ' and ',
  when: (condition, body) => [`if ${condition} then`, ...indent(body), 'end if;'],
};

const vectorType = (width: number) => `std_logic_vector(${width - 1} downto 0)`;
const constant = (code: string, { identifier, note }: Named, type = vectorType(code.length)) =>
  `constant ${identifier} : ${type} := "${code}";${note}`;

function stateDeclarations({ states, stateType }: MachineDesign, codes?: readonly string[]): string[] {
  if (codes)
    return [
      `subtype ${stateType} is ${vectorType(codes[0]!.length)};`,
      ...states.map((own, at) => constant(codes[at]!, own, stateType)),
    ];
  const names = states.map(
    ({ identifier, note }, at) => identifier + (at < states.length - 1 ? ',' : '') + note,
  );
  return [`type ${stateType} is (`, ...indent(names), ');'];
}

export function machineVhdl(design: MachineDesign, { name, codes }: MachineOptions): string[] {
  const { states, state, next, initial, input, output, mark } = design;
  const lettered = [input, output, mark].filter(({ vector }) => vector);
  const declarations = paragraphs([
    [...stateDeclarations(design, codes), `signal ${state}, ${next} : ${design.stateType};`],
    ...lettered.map(({ letters, vector, ports }) => [
      ...[...letters].map(([code, letter]) => constant(code, letter)),
      `signal ${vector} : ${vectorType(ports.length)};`,
    ]),
  ]);
  const wiring = lettered.flatMap((own) =>
    own.ports.map((port, at) => {
      const bit = SYNTAX.bit(own.vector!, own.ports.length - 1 - at);
      return own === input ? SYNTAX.assign(bit, port) : SYNTAX.assign(port, bit);
    }),
  );
  const cases = [
    ...design
      .statements(SYNTAX)
      .flatMap((body, at) => [
        `when ${states[at]!.identifier} =>`,
        ...indent(body.length ? body : ['null;']),
      ]),
    ...(codes ? ['when others =>', `  ${next} <= ${initial};`] : []),
  ];
  const body = paragraphs([
    wiring,
    [
      `process (${design.clock})`,
      'begin',
      `  if rising_edge(${design.clock}) then`,
      `    if ${design.reset} = '1' then`,
      `      ${state} <= ${initial};`,
      '    else',
      `      ${state} <= ${next};`,
      '    end if;',
      '  end if;',
      'end process;',
    ],
    [
      `-- ${MACHINE_REMARK}`,
      `process (${[state, ...input.ports, ...(input.vector ? [input.vector] : [])].join(', ')})`,
      'begin',
      ...indent([...design.defaults(SYNTAX), `case ${state} is`, ...indent(cases), 'end case;']),
      'end process;',
    ],
  ]);
  return paragraphs([
    [`-- The automaton ${commentText(name, 'vhdl')}, exported from Sintez.`, ...VHDL_LIBRARIES],
    entity(design),
    [
      `architecture behaviour of ${design.name} is`,
      ...indent(declarations),
      'begin',
      ...indent(body),
      'end architecture;',
    ],
  ]);
}
