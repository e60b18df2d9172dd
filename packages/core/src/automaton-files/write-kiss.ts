import { withMarksOnTransitions } from '../automata/convert.ts';
import { anyValue, transitionsByState, type Channel, type Machine } from '../automata/machine.ts';
import type { Cube } from '../boolean/cube.ts';
import { distinctNames } from '../formats/column-names.ts';
import { MAX_NAME_LENGTH } from '../sketch/sketch.ts';

/** One word that starts no comment and does not mean “any state”. */
function safeName(name: string): string {
  const word = name.replace(/[\s#\\\p{Cc}]+/gu, '_').slice(0, MAX_NAME_LENGTH);
  return /^[*-]?$/.test(word) ? 'state' : word;
}

const safeNames = (names: readonly string[]) => distinctNames(names.map(safeName));

/** Other tools need four fields in a row, so a channel with no bits gets one that never matters. */
const field = (cube: Cube) => cube.replaceAll('X', '-') || '-';

const legend = ({ letters = [] }: Channel) =>
  letters.map(({ name, code }) => `# ${safeName(name)} = ${code}`);

/** The outputs of a state are written on the rows that leave it. */
export function writeKiss(given: Machine): string {
  const machine = withMarksOnTransitions(given);
  const { input, output } = machine;
  const names = safeNames(machine.states.map(({ name }) => name));
  // KISS2 knows a state only by its rows.
  const open = { when: anyValue(input), to: null, output: anyValue(output) };
  const rows = transitionsByState(machine).flatMap((own, from) =>
    (own.length ? own : [open]).map(
      (row) =>
        `${field(row.when)} ${names[from]} ${row.to === null ? '*' : names[row.to]} ${field(row.output)}`,
    ),
  );
  const labels = (keyword: string, { bits }: Channel, stem: string) =>
    bits.every((name, at) => name === stem + (at + 1)) ? [] : [`${keyword} ${safeNames(bits).join(' ')}`];
  return [
    ...[input, given.output, given.mark].flatMap(legend),
    `.i ${input.bits.length || 1}`,
    `.o ${output.bits.length || 1}`,
    ...labels('.ilb', input, 'x'),
    ...labels('.ob', output, 'y'),
    `.p ${rows.length}`,
    `.s ${names.length}`,
    `.r ${names[machine.initial]}`,
    ...rows,
    '.e\n',
  ].join('\n');
}
