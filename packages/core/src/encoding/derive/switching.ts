import { tableBlock } from '../../automata/derive/tables.ts';
import type { Machine } from '../../automata/machine.ts';
import { stateNotation } from '../../automata/notation.ts';
import { say, type Row } from '../../derivation/blocks.ts';
import { commaList, equation, symbol, text } from '../../derivation/notation.ts';
import { changedBits, linksOf, written, type Edge } from '../codes.ts';
import { writeCodes } from '../given.ts';
import { fewestSwitches, switchingCoding, switchingOf, type Placement } from '../switching.ts';
import { messages as common } from './messages.ts';
import { messages } from './switching-messages.ts';
import type { Working } from './working.ts';

/** With more states, only the chosen code of each is listed. */
const MAX_DETAILED_STATES = 32;

function stepRows(machine: Machine, codes: string[], { state, coded, candidates, code }: Placement): Row[] {
  const shown = candidates.filter((own) => own.code === code || codes.length <= MAX_DETAILED_STATES);
  const neighbours = coded.map((link) =>
    equation(stateNotation(machine, link.state), text(codes[link.state]!)),
  );
  return shown.map((own, at) => {
    const digits = written([own.code], codes[0]!.length)[0]!;
    const terms = coded.map((link) => `${link.weight}·${changedBits(digits, codes[link.state]!).length}`);
    const head = at ? ['', ''] : [stateNotation(machine, state), coded.length ? commaList(neighbours) : '–'];
    return {
      cells: [...head, digits, coded.length ? `${terms.join(' + ')} = ${own.cost}` : '–'],
      strong: own.code === code,
      divider: !at,
    };
  });
}

export function switchingWorking(machine: Machine): Working {
  const { edges, matrix, steps, codes } = switchingCoding(machine);
  if (!edges.length) return { codes, blocks: [say(messages.idea())] };
  const links = linksOf(codes.length, edges);
  const titles = [symbol('i'), symbol('j'), symbol('p')];
  const cells = ({ ends, weight }: Edge) => [
    ...ends.map((state) => stateNotation(machine, state)),
    String(weight),
  ];
  const occurrences = ({ ends }: Edge) => ends.map((state) => links[state]!.length).join(' + ');
  const blocks = [
    say(messages.idea()),
    tableBlock(
      messages.edges(),
      titles,
      edges.map((edge) => ({ cells: cells(edge) })),
    ),
    say(messages.order()),
    tableBlock(
      messages.matrix(),
      [...titles, messages.occurrences()],
      matrix.map((edge) => ({ cells: [...cells(edge), occurrences(edge)] })),
    ),
    say(messages.placing()),
    tableBlock(
      messages.steps(),
      [common.state(), messages.neighbours(), messages.candidate(), symbol('w')],
      steps.flatMap((step) => stepRows(machine, codes, step)),
    ),
  ];

  const { switches, bound } = switchingOf(machine, codes);
  const remarks = [say(messages.efficiency({ switches, bound, ratio: switches / bound }), 'result')];
  if (switches > bound) {
    const best = fewestSwitches(machine, codes);
    const found = { switches: switchingOf(machine, best).switches, codes: writeCodes(machine, best) };
    remarks.push(say(found.switches < switches ? messages.better(found) : messages.noBetter()));
  }
  return { codes, blocks, remarks };
}
