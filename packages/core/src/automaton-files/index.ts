export { writeDot } from './dot.ts';
export { automatonFormatOf, openAutomaton, readAutomaton } from './read.ts';
export { writeAutomatonTable } from './tables/write.ts';
export { writeKiss } from './write-kiss.ts';
