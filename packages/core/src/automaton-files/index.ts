export { writeDot } from './dot.ts';
export { automatonFormatOf, openAutomaton, readAutomaton, type AutomatonFormat } from './read.ts';
export { writeAutomatonTable } from './tables/write.ts';
export { writeKiss } from './write-kiss.ts';
