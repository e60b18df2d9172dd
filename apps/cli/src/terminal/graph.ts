import { arcsOf, outputNotation } from '@sintez/core/automata';
import { plainNotation, plainText, type GraphBlock, type Locale } from '@sintez/core/derivation';
import { controlMessages } from '../control/messages.ts';
import { printable, widthOf, wrap } from './layout.ts';

/** A graph as a list of its arcs. A state has its mark and its code beside it, and an arrow leads into the initial one. */
export function graphText({ machine, codes, marked }: GraphBlock, locale: Locale): string {
  const { states, mark, initial } = machine;
  const arcs = arcsOf(machine);
  const heads = states.map(
    (state, at) =>
      `${at === initial ? '→' : ' '} ${marked?.states.includes(at) ? '► ' : ''}${state.name}` +
      (mark.bits.length ? ` (${plainNotation(outputNotation(mark, state.mark))})` : '') +
      (codes ? ` [${codes[at]}]` : ''),
  );
  const width = Math.max(...heads.map(widthOf));
  const isMarked = (from: number, to: number) =>
    marked?.arcs.some(([a, b]) => (a === from && b === to) || (a === to && b === from));
  const lines = heads.flatMap((head, state) => {
    const own = arcs.filter(({ from }) => from === state);
    if (!own.length) return printable(head);
    return own.map(({ to, labels }, place) => {
      const lead = place ? '' : head;
      const text = `${isMarked(state, to) ? '►' : '→'} ${states[to]!.name}: ${labels.map((label) => plainNotation(label)).join('; ')}`;
      return wrap(text, printable(lead) + ' '.repeat(width - widthOf(lead) + 2), ' '.repeat(width + 6));
    });
  });
  return [...lines, ...(marked ? [plainText(controlMessages.singledOut(), locale)] : [])].join('\n');
}
