import type { Bench } from './bench.ts';
import { indent, paragraphs } from './design.ts';
import { commentText } from './identifiers.ts';
import type { Sequence } from './vectors.ts';

const literal = (digits: string) => `${digits.length}'b${digits}`;

function sequenceBlock(bench: Bench, { name, rows }: Sequence, number: number): string[] {
  const { design, late, outputCount, connections } = bench;
  const [inputs, outputs] = [`[${late.length - 1}:0]`, `[${outputCount - 1}:0]`];
  const ports = connections.map(
    ({ port, vector, high, low }, at) =>
      `.${port}(${vector}[${high > low ? `${high}:` : ''}${low}])${at < connections.length - 1 ? ',' : ''}`,
  );
  const body = paragraphs([
    [
      `reg ${inputs} inputs = 0;`,
      `wire ${outputs} outputs;`,
      `${design.name} circuit (`,
      ...indent(ports),
      ');',
    ],
    [
      `task apply(input ${inputs} levels);`,
      '  begin',
      ...(late.includes('1')
        ? [
            `    inputs = (levels & ~${literal(late)}) | (inputs & ${literal(late)}); // Data first, then clocks.`,
            '    #STEP;',
          ]
        : []),
      '    inputs = levels;',
      '    #STEP;',
      '  end',
      'endtask',
    ],
    [
      `task check(input integer row, input ${inputs} levels, input ${inputs} pulses, input ${outputs} expected);`,
      '  begin',
      '    apply(levels);',
      '    if (pulses != 0) begin',
      '      apply(levels | pulses);',
      '      apply(levels);',
      '    end',
      '    // An X in `expected` makes that bit X on both sides.',
      '    if ((outputs ^ expected) !== (expected ^ expected)) begin',
      `      $display("%m: row %0d: expected %b, got %b", row, expected, outputs);`,
      '      failures = failures + 1;',
      '    end',
      '  end',
      'endtask',
    ],
    [
      'initial begin',
      '  #STEP;',
      ...rows.map(
        ({ levels, pulses, expected }, at) =>
          `  check(${at + 1}, ${[levels, pulses, expected].map(literal).join(', ')});`,
      ),
      '  finished = finished + 1;',
      'end',
    ],
  ]);
  return [
    `// ${commentText(name, 'verilog')}`,
    `generate if (1) begin : test_${number}`,
    ...indent(body),
    'end endgenerate',
  ];
}

export function verilogBench(bench: Bench): string[] {
  const { design, sequences, step, legend } = bench;
  const body = paragraphs([
    [`localparam STEP = 64'd${step};`, 'integer failures = 0;', 'integer finished = 0;'],
    ...sequences.map((sequence, at) => sequenceBlock(bench, sequence, at + 1)),
    [
      'initial begin',
      `  wait (finished == ${sequences.length});`,
      `  if (failures == 0) $display("PASS ${design.name}");`,
      `  else $display("FAIL ${design.name}: wrong rows: %0d", failures);`,
      '  `ifdef __ICARUS__',
      '  if (failures != 0) $finish_and_return(1);',
      '  `endif',
      '  $finish;',
      'end',
    ],
  ]);
  return [
    `// The test bench of ${design.name}, exported from Sintez.`,
    ...legend.map((line) => `// ${line}`),
    '`timescale 1ns / 1ns',
    '',
    `module ${design.name}_tb;`,
    ...indent(body),
    'endmodule',
  ];
}
