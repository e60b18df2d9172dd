import { indent } from '../../hdl/design.ts';
import { commentText } from '../../hdl/identifiers.ts';
import { benchOf } from '../bench.ts';
import type { Device } from '../device.ts';
import { inputsFor, runProgram, type RunOptions } from '../run.ts';
import { literal } from './logic.ts';
import { indentedGroups, instance, Names, rangeOf } from './names.ts';
import { CLOCKING } from './verilog.ts';

const MAX_BENCH_TICKS = 1000;

/**
 * The module `top_tb`. It holds the inputs of one run, and compares the variables with the interpreter's during each
 * microblock, and the memory at the end. Only the cycles between microblocks come from the device.
 */
export function writeHardwareBench(device: Device, run: RunOptions = {}): string {
  const { program } = device;
  const { variables, blocks } = program;
  const limit = Math.min(run.limit ?? MAX_BENCH_TICKS, MAX_BENCH_TICKS);
  const { trace, ticks, values: last } = runProgram(program, { ...run, limit }, limit);
  const inputs = inputsFor(program, run.inputs);

  const names = new Names(variables);
  const [errors, cycle, idle, check] = ['errors', 'cycle', 'idle', 'check'].map((own) => names.fresh(own));
  const outputs = variables.flatMap((own, at) =>
    own.role === 'input'
      ? []
      : { ...own, at, port: names.of(own.name), wanted: names.fresh(`expected_${own.name}`) },
  );
  const call = (skipped: number, values: readonly (number | null)[]) => {
    const expected = outputs.map(({ at, width }) =>
      values[at] === null ? `${width}'bx` : literal(values[at]!, width),
    );
    return `${check}(${[skipped, ...expected].join(', ')});`;
  };

  const bench = benchOf(device);
  bench.give(inputs);
  const steps = trace.slice(0, ticks).flatMap(({ block, values }) => {
    if (blocks[block]!.kind !== 'block') return [];
    const start = bench.cycles;
    bench.skipEmpty(20 * device.slots.length);
    bench.finishBlock();
    return `${call(bench.cycles - start - 1, values)} // ${commentText(blocks[block]!.name, 'verilog')}`;
  });
  const memory = variables.map(({ role }, at) => (role === 'memory' ? last[at]! : null));

  const body = indentedGroups([
    [
      'reg clk = 0, rst = 1;',
      ...variables.map(({ name, width, role }) =>
        role === 'input'
          ? `reg ${names.declared(name, width)} = ${literal(inputs.get(name)!, width)};`
          : `wire ${names.declared(name, width)};`,
      ),
      `integer ${errors} = 0, ${cycle} = 0;`,
    ],
    instance('top', names.fresh('device'), [
      ...CLOCKING,
      ...variables.map(({ name }) => [names.of(name), names.of(name)] as const),
    ]),
    [
      '// Lets idle cycles pass, compares the outputs, and gives one more clock. An x is not compared.',
      `task ${check};`,
      ...indent([
        `input integer ${idle};`,
        ...outputs.map(({ width, wanted }) => `input ${rangeOf(width)}${wanted};`),
        'begin',
        ...indent([
          `repeat (${idle}) begin #1 clk = 1; #1 clk = 0; end`,
          `#1 ${cycle} = ${cycle} + ${idle} + 1;`,
          ...outputs.flatMap(({ port, wanted, width }) => [
            `if (${wanted} !== ${width}'bx && ${port} !== ${wanted}) begin`,
            `  ${errors} = ${errors} + 1;`,
            `  $display("cycle %0d: ${port} is %0d, expected %0d", ${cycle}, ${port}, ${wanted});`,
            'end',
          ]),
          'clk = 1; #1 clk = 0;',
        ]),
        'end',
      ]),
      'endtask',
    ],
    [
      'initial begin',
      ...indent([
        '#1 clk = 1; #1 clk = 0; rst = 0;',
        ...steps,
        `${call(0, memory)} // The memory at the end.`,
        `if (${errors} == 0) $display("PASS top");`,
        'else begin',
        '  $display("FAIL top");',
        '`ifdef __ICARUS__',
        '  $finish_and_return(1);',
        '`endif',
        'end',
        '$finish;',
      ]),
      'end',
    ],
  ]);
  return `// Written by Sintez from a run of the interpreter.\nmodule top_tb;\n${body}\nendmodule\n`;
}
