export { commentText, HDL_EXTENSIONS, identifierOf, Identifiers, type HdlLanguage } from './identifiers.ts';
export { writeMachine, writeMachineBench } from './machine.ts';
export { writeTestBench } from './test-bench.ts';
export { writeVerilog } from './verilog.ts';
export { writeVhdl } from './vhdl.ts';
