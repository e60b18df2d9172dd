import { indent } from '../../hdl/design.ts';
import { commentText, identifierOf } from '../../hdl/identifiers.ts';
import { widthOf, type Rom } from '../control/rom.ts';
import type { Device } from '../device.ts';
import { COMMAND, conditionNet, ENABLE } from '../unit/unit.ts';
import { literal, LogicWriter, type Port } from './logic.ts';
import { instance, moduleText, Names, rangeOf } from './names.ts';

export const CLOCKING = ['clk', 'rst'].map((name) => [name, name] as const);

const romModule = (name: string) => identifierOf(name.toLowerCase(), 'verilog');

/** A word's digits are grouped by field. Bits that do not matter are 0 there, and `x` in its comment. */
function romText({ name, addressWidth, width, formats, words }: Rom): string {
  const lines = words.map(({ address, name: step, format, cells }) => {
    const fields = formats[format]!;
    const digits = [...cells, '0'.repeat(width - widthOf(fields))].filter(Boolean).join('_');
    const named = fields.flatMap((field, at) => (field.width ? `${field.name}=${cells[at]}` : []));
    const lead = addressWidth ? `${literal(address, addressWidth)}:` : 'assign';
    return `${lead} word = ${width}'b${digits.replaceAll('x', '0')}; // ${commentText(step, 'verilog')} ${named.join(' ')}`;
  });
  const word = `${rangeOf(width)}word`;
  if (!addressWidth) return moduleText(romModule(name), [`output wire ${word}`], [lines]);
  const cases = indent([...lines, `default: word = ${literal(0, width)};`]);
  return moduleText(
    romModule(name),
    [`input wire ${rangeOf(addressWidth)}address`, `output reg ${word}`],
    [['always @*', ...indent(['case (address)', ...cases, 'endcase'])]],
  );
}

/** A device as Verilog-2001: its operational unit, its sequencer and each ROM, joined in the module `top`. */
export function writeHardware({ program, choice, unit, sequencer, roms }: Device): string {
  const { variables, conditions } = program;
  const present = (ports: Port[]) => ports.filter(({ width }) => width);
  const outer = variables.map(({ name, width, role }) => ({ net: name, width, isOutput: role !== 'input' }));
  const links = present([
    { net: COMMAND, width: unit.merged.length, isOutput: false },
    { net: ENABLE, width: 1, isOutput: false },
    ...conditions.map((_, at) => ({ net: conditionNet(at), width: 1, isOutput: true })),
  ]);
  const operational = new LogicWriter(unit.module, new Names(variables));
  const control = new LogicWriter(sequencer, new Names());
  const romPorts = present(control.roms.flatMap(({ address, word }) => [address, word]));
  const parts = [
    {
      name: 'operational_unit',
      writer: operational,
      ports: [...outer, ...links],
      notes: [
        `${operational.names.of(COMMAND)} is the microcommand, y1 in its top bit. ${operational.names.of(ENABLE)} lets the registers take the clock.`,
        ...conditions.map(
          ({ text }, at) => `${operational.names.of(conditionNet(at))} is ${commentText(text, 'verilog')}.`,
        ),
      ].slice(unit.merged.length ? 0 : 1),
    },
    {
      name: 'sequencer',
      writer: control,
      ports: [...links.map((port) => ({ ...port, isOutput: !port.isOutput })), ...romPorts],
      notes: [`Control: ${choice.scheme}${choice.pipelined ? ', pipelined' : ''}.`],
    },
  ];

  const names = new Names(variables);
  const top = moduleText(
    'top',
    [
      'input wire clk',
      'input wire rst',
      ...outer.map(({ net, width, isOutput }) =>
        names.port(isOutput ? 'output wire' : 'input wire', net, width),
      ),
    ],
    [
      [...links, ...romPorts].map(({ net, width }) => `wire ${names.declared(net, width)};`),
      ...parts.map(({ name, writer, ports }) =>
        instance(name, names.fresh(`the_${name}`), [
          ...CLOCKING,
          ...ports.map(({ net }) => [writer.names.of(net), names.of(net)] as const),
        ]),
      ),
      ...control.roms.map(({ rom, address, word }) =>
        instance(
          romModule(rom),
          names.fresh(`the_${romModule(rom)}`),
          present([address, word]).map(({ net, isOutput }) => [isOutput ? 'address' : 'word', names.of(net)]),
        ),
      ),
    ],
  );
  return [
    `// Written by Sintez. All registers take the rising edge of clk, and a high rst zeroes them at that edge.\n${top}`,
    ...parts.map(
      ({ name, writer, ports, notes }) =>
        notes.map((note) => `// ${note}\n`).join('') + writer.write(name, ports),
    ),
    ...roms.filter(({ name }) => control.roms.some(({ rom }) => rom === name)).map(romText),
  ].join('\n');
}
