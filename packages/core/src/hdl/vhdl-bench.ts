import type { Bench } from './bench.ts';
import { indent, paragraphs } from './design.ts';
import { commentText } from './identifiers.ts';
import type { Sequence } from './vectors.ts';
import { VHDL_LIBRARIES } from './vhdl.ts';

const IMAGE = [
  'function image(bits : std_logic_vector) return string is',
  "  variable text : string(1 to bits'length);",
  "  alias digits : std_logic_vector(text'range) is bits;",
  'begin',
  "  for i in text'range loop",
  "    text(i) := std_logic'image(digits(i))(2);",
  '  end loop;',
  '  return text;',
  'end function;',
];

function sequenceBlock(
  { design, late, connections }: Bench,
  { name, rows }: Sequence,
  number: number,
): string[] {
  const ports = connections.map(
    ({ port, vector, high, low }, at) =>
      `${port} => ${vector}(${high > low ? `${high} downto ` : ''}${low})${at < connections.length - 1 ? ',' : ''}`,
  );
  const instance = `circuit : entity work.${design.name}`;
  const procedures = [
    "variable passed : std_logic := '1';",
    '',
    'procedure apply(levels : input_bits) is',
    'begin',
    ...(late.includes('1')
      ? [
          `  inputs <= (levels and not "${late}") or (inputs and "${late}"); -- Data first, then clocks.`,
          '  wait for STEP;',
        ]
      : []),
    '  inputs <= levels;',
    '  wait for STEP;',
    'end procedure;',
    '',
    'procedure check(row : positive; levels, pulses : input_bits; expected : output_bits) is',
    'begin',
    '  apply(levels);',
    "  if pulses /= (input_bits'range => '0') then",
    '    apply(levels or pulses);',
    '    apply(levels);',
    '  end if;',
    '  -- An X in `expected` makes that bit X on both sides.',
    '  if to_x01(outputs xor expected) /= (expected xor expected) then',
    `    report "test_${number}: row " & integer'image(row) & ": expected " & image(expected) & ", got " & image(outputs)`,
    '      severity error;',
    "    passed := '0';",
    '  end if;',
    'end procedure;',
  ];
  const steps = [
    'wait for STEP;',
    ...rows.map(
      ({ levels, pulses, expected }, at) => `check(${at + 1}, "${levels}", "${pulses}", "${expected}");`,
    ),
    `results(${number}) <= passed;`,
    'wait;',
  ];
  return [
    `-- ${commentText(name, 'vhdl')}`,
    `test_${number} : block`,
    "  signal inputs : input_bits := (others => '0');",
    '  signal outputs : output_bits;',
    'begin',
    ...indent(ports.length ? [`${instance} port map (`, ...indent(ports), ');'] : [`${instance};`]),
    '',
    ...indent(['process', ...indent(procedures), 'begin', ...indent(steps), 'end process;']),
    'end block;',
  ];
}

export function vhdlBench(bench: Bench): string[] {
  const { design, sequences, step, legend, late, outputCount } = bench;
  const declarations = [
    `constant STEP : time := ${step} ns;`,
    `subtype input_bits is std_logic_vector(${late.length - 1} downto 0);`,
    `subtype output_bits is std_logic_vector(${outputCount - 1} downto 0);`,
    `signal results : std_logic_vector(1 to ${sequences.length});`,
    '',
    ...IMAGE,
  ];
  const body = paragraphs([
    ...sequences.map((sequence, at) => sequenceBlock(bench, sequence, at + 1)),
    [
      'process',
      'begin',
      '  wait until not is_x(results);',
      `  assert results = (results'range => '1') report "FAIL ${design.name}" severity failure;`,
      `  report "PASS ${design.name}";`,
      '  wait;',
      'end process;',
    ],
  ]);
  return paragraphs([
    [
      `-- The test bench of ${design.name}, exported from Sintez.`,
      ...legend.map((line) => `-- ${line}`),
      ...VHDL_LIBRARIES,
    ],
    [`entity ${design.name}_tb is`, 'end entity;'],
    [
      `architecture bench of ${design.name}_tb is`,
      ...indent(declarations),
      'begin',
      ...indent(body),
      'end architecture;',
    ],
  ]);
}
