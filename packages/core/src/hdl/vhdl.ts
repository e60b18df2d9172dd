import type { Signal } from '../circuit/index.ts';
import type { ClockedFlipFlop, Logic } from '../diagram/index.ts';
import {
  Design,
  indent,
  paragraphs,
  placeIn,
  RECOVERY,
  textOf,
  type HdlOptions,
  type Outline,
} from './design.ts';
import { commentText } from './identifiers.ts';

export const VHDL_LIBRARIES = ['library ieee;', 'use ieee.std_logic_1164.all;'];

export function entity({ name, ports }: Outline): string[] {
  const lines = ports.map(({ identifier, direction, bits, note }, at) => {
    const type = bits.length > 1 ? `std_logic_vector(${bits.length - 1} downto 0)` : 'std_logic';
    return `${identifier} : ${direction === 'input' ? 'in' : 'out'} ${type}${at < ports.length - 1 ? ';' : ''}${note}`;
  });
  return [
    `entity ${name} is`,
    ...indent(lines.length ? ['port (', ...indent(lines), ');'] : []),
    'end entity;',
  ];
}

/** `line` names the signal through which a clock, a set or a reset reaches the flip-flops. */
function process(
  design: Design,
  bank: ClockedFlipFlop[],
  line: (signal: Signal, isPrevious?: boolean) => string,
): string[] {
  const { clock, set, reset } = bank[0]!;
  const edge = line(clock);
  const load = (value?: string) =>
    bank.map((own) => `${design.term(own.id)} <= ${value ?? design.nextState(own)};`);
  const direct = [reset, set].flatMap((signal, level) =>
    signal === '0' ? [] : { name: line(signal), level },
  );
  const recovered = [reset, set].flatMap((signal) => (signal === '0' ? [] : `${line(signal, true)} = '0'`));
  const branches = [
    ...direct.map(({ name, level }) => ({ when: `${name} = '1'`, then: load(`'${level}'`) })),
    { when: [`rising_edge(${edge})`, ...recovered].join(' and '), then: load() },
  ];
  return [
    `process (${[...new Set([edge, ...direct.map(({ name }) => name)])].join(', ')})`,
    'begin',
    ...indent([
      ...branches.flatMap(({ when, then }, at) => [`${at ? 'elsif' : 'if'} ${when} then`, ...indent(then)]),
      'end if;',
    ]),
    'end process;',
  ];
}

/** One VHDL-93 entity that behaves as the logic does in `Simulation`. */
export function writeVhdl(logic: Logic, options: HdlOptions): string {
  const design = new Design(logic, options, 'vhdl');
  const { timing } = design;
  const [settle, wired, control, previous] = design.identifiers.takeAll([
    'SETTLE',
    'wired',
    'control',
    'previous',
  ]);
  const start = (signal: Signal) => '01X'[timing!.atPowerUp(signal)];
  const places = new Map<Signal, number>();
  const line = (signal: Signal, isPrevious = false) =>
    timing ? `${isPrevious ? previous : control}(${placeIn(places, signal)})` : design.term(signal);
  const processes = design.banks.map((bank) => process(design, bank, line));
  const controls = [...places.keys()];
  const hasDirect = logic.flipFlops.some(({ set, reset }) => set !== '0' || reset !== '0');
  const ifControls = (lines: string[]) => (controls.length ? lines : []);

  const declarations = [
    ...ifControls([
      `constant ${settle} : time := ${timing?.settle} ns; -- All gates have settled within this time.`,
      `signal ${wired}, ${control}${hasDirect ? `, ${previous}` : ''} : std_logic_vector(0 to ${controls.length - 1}) := "${controls.map(start).join('')}";`,
    ]),
    ...logic.flipFlops.map(
      ({ id, type, initial }) =>
        `signal ${design.term(id)} : std_logic := '${initial}'; -- ${type.toUpperCase()} flip-flop`,
    ),
    ...logic.gates.map(
      ({ id }) => `signal ${design.term(id)} : std_logic${timing ? ` := '${start(id)}'` : ''};`,
    ),
  ];
  const body = paragraphs([
    logic.gates.map(
      (gate) => `${design.term(gate.id)} <= ${design.formula(gate)}${timing ? ' after 1 ns' : ''};`,
    ),
    ifControls([
      '-- Clocks, sets and resets act together once they have stood still, so that nothing races.',
      ...controls.map((signal, place) => `${wired}(${place}) <= ${design.term(signal)};`),
      `${control} <= ${wired}`,
      ...indent([
        '-- synthesis translate_off',
        `when ${wired}'stable(${settle}) else unaffected`,
        '-- synthesis translate_on',
        ';',
      ]),
    ]),
    hasDirect ? [`-- ${RECOVERY}`, `${previous} <= ${control} after 1 ns;`] : [],
    ...processes,
    design.ports
      .filter(({ direction }) => direction === 'output')
      .flatMap((port) => port.bits.map((bit, at) => `${design.bitOf(port, at)} <= ${design.term(bit)};`)),
  ]);
  return textOf(
    paragraphs([
      [`-- ${commentText(options.name, 'vhdl')}, exported from Sintez.`, ...VHDL_LIBRARIES],
      entity(design),
      [
        `architecture rtl of ${design.name} is`,
        ...indent(declarations),
        'begin',
        ...indent(body),
        'end architecture;',
      ],
    ]),
  );
}
