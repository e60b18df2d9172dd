export { compareSchemes, romSize, type SchemeFigures } from './compare.ts';
export { hexImage } from './control/rom.ts';
export { CONTROL_CHOICES, SCHEMES, TWO_TIMINGS, type ControlChoice } from './control/schemes.ts';
export { buildDevice, type Device } from './device.ts';
export { Interpreter } from './interpreter.ts';
export { outcomeNames, schemeNames } from './messages.ts';
export { clockPeriod } from './period.ts';
export {
  bitRange,
  conditionsUnder,
  exitsUnder,
  MAX_PROGRAM_LENGTH,
  STACK_DEPTH,
  successorsOf,
  type Assignment,
  type Exit,
  type Program,
  type Variable,
} from './program.ts';
export {
  DEFAULT_TICKS,
  inputsFor,
  MAX_TICKS,
  resume,
  runProgram,
  usualUntil,
  type Outcome,
  type Run,
  type RunOptions,
  type Trace,
} from './run.ts';
export { looksLikeProgram, readPredicate, readProgram } from './text/read.ts';
export { JUMP_WORDS, scanProgram, type Token } from './text/scan.ts';
export { buildUnit, commandOf, type OperationalUnit } from './unit/unit.ts';
export { chartOfProgram } from './chart/chart-of-program.ts';
export { programOfChart } from './chart/program-of-chart.ts';
export { diagramOfUnit } from './hardware/diagram.ts';
export { writeHardwareBench } from './hardware/test-bench.ts';
export { writeHardware } from './hardware/verilog.ts';
export { deriveDevice } from './derive/device.ts';
export { deriveRun, deriveSchemes, SHOWN_TICKS } from './derive/runs.ts';
export { deriveUnit } from './derive/unit.ts';
