import { X } from '../circuit/index.ts';
import type { ClockedFlipFlop, Logic } from '../diagram/index.ts';
import { Design, indent, paragraphs, placeIn, RECOVERY, textOf, type HdlOptions } from './design.ts';
import { commentText } from './identifiers.ts';

const simulationOnly = (lines: string[]) => [
  '// synthesis translate_off',
  ...lines,
  '// synthesis translate_on',
];

/** The conditions are tried in turn. An empty one always holds. */
function always(events: string[], branches: { when: string; then: string[] }[]): string[] {
  const head = `always @(${events.map((event) => `posedge ${event}`).join(' or ')})`;
  const body = branches.flatMap(({ when, then }, at) => {
    const lead = [at ? 'else' : '', when && `if (${when})`].filter(Boolean).join(' ');
    if (!lead) return then;
    return then.length > 1 ? [`${lead} begin`, ...indent(then), 'end'] : [`${lead} ${then[0]}`];
  });
  return [`${head} begin`, ...indent(body), 'end'];
}

const load = (design: Design, bank: ClockedFlipFlop[], value?: string) =>
  bank.map((own) => `${design.term(own.id)} <= ${value ?? design.nextState(own)};`);

function timedFlipFlops(design: Design, settle: string): string[][] {
  const [control, powered] = [design.identifiers.take('control'), design.identifiers.take('powered')];
  const previous = design.identifiers.take('previous');
  const hasDirect = design.logic.flipFlops.some(({ set, reset }) => set !== '0' || reset !== '0');
  const places = new Map<string, number>();
  const line = (expression: string) => `${control}[${placeIn(places, expression)}]`;
  const blocks = design.banks.map((bank) => {
    const { clock, set, reset } = bank[0]!;
    const edge = line(design.term(clock));
    // A set that outlasts a reset must make an edge of its own.
    const setAlone = reset === '0' ? design.term(set) : `${design.term(set)} & ${design.inverse(reset)}`;
    const direct = [
      ...(reset === '0' ? [] : [{ when: line(design.term(reset)), then: load(design, bank, "1'b0") }]),
      ...(set === '0' ? [] : [{ when: line(setAlone), then: load(design, bank, "1'b1") }]),
    ];
    const recovered = direct.map(({ when }) => `~${previous}${when.slice(control.length)}`);
    return always(
      [edge, ...direct.map(({ when }) => when)],
      [...direct, { when: [powered, ...recovered].join(' & '), then: load(design, bank) }],
    );
  });
  return [
    [
      '// Clocks, sets and resets act together once they have stood still, so that nothing races.',
      `wire [${places.size - 1}:0] ${control};`,
      `assign #${settle} ${control} = {`,
      ...indent(
        [...places].reverse().map(([expression, place]) => `${expression}${place ? ',' : ''} // ${place}`),
      ),
      '};',
    ],
    [
      '// The first level of a clock is not an edge.',
      `wire ${powered} = 1'b1;`,
      ...simulationOnly([
        `initial begin force ${powered} = 1'b0; #(2 * ${settle} - 1) release ${powered}; end`,
      ]),
    ],
    hasDirect
      ? [`// ${RECOVERY}`, `wire [${places.size - 1}:0] ${previous};`, `assign #1 ${previous} = ${control};`]
      : [],
    ...blocks,
  ];
}

function powerUp(design: Design, settle: string): string[] {
  const held = design.logic.looped
    .map((id) => ({ name: design.term(id), level: design.timing!.atPowerUp(id) }))
    .filter(({ level }) => level !== X);
  if (!held.length) return [];
  const steps = [
    ...held.map(({ name, level }) => `force ${name} = 1'b${level};`),
    `#(${settle} - 1);`,
    ...held.map(({ name }) => `release ${name};`),
  ];
  return [
    '// The state in which the loops come up.',
    ...simulationOnly(['initial begin', ...indent(steps), 'end']),
  ];
}

/** One Verilog-2001 module that behaves as the logic does in `Simulation`. */
export function writeVerilog(logic: Logic, options: HdlOptions): string {
  const design = new Design(logic, options, 'verilog');
  const { ports, timing } = design;
  const settle = design.identifiers.take('SETTLE');
  const header = ports.map(({ direction, bits, identifier, note }, at) => {
    const range = bits.length > 1 ? `[${bits.length - 1}:0] ` : '';
    return `${direction} wire ${range}${identifier}${at < ports.length - 1 ? ',' : ''}${note}`;
  });
  const flipFlops =
    timing && logic.flipFlops.length
      ? timedFlipFlops(design, settle)
      : design.banks.map((bank) =>
          always([design.term(bank[0]!.clock)], [{ when: '', then: load(design, bank) }]),
        );
  const body = paragraphs([
    timing
      ? [
          '// Each gate takes 1 ns, and all have settled within this time.',
          `localparam ${settle} = ${timing.settle};`,
        ]
      : [],
    [
      ...logic.flipFlops.map(
        ({ id, type, initial }) =>
          `reg ${design.term(id)} = 1'b${initial}; // ${type.toUpperCase()} flip-flop`,
      ),
      ...logic.gates.map(({ id }) => `wire ${design.term(id)};`),
    ],
    logic.gates.map(
      (gate) => `assign ${timing ? '#1 ' : ''}${design.term(gate.id)} = ${design.formula(gate)};`,
    ),
    powerUp(design, settle),
    ...flipFlops,
    ports
      .filter(({ direction }) => direction === 'output')
      .map(({ identifier, bits }) => {
        const terms = bits.map((bit) => design.term(bit)).join(', ');
        return `assign ${identifier} = ${bits.length > 1 ? `{${terms}}` : terms};`;
      }),
  ]);
  return textOf([
    `// ${commentText(options.name, 'verilog')}, exported from Sintez.`,
    '`timescale 1ns / 1ns',
    '',
    `module ${design.name} (`,
    ...indent(header),
    ');',
    ...indent(body),
    'endmodule',
  ]);
}
