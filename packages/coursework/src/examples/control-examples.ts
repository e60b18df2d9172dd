import type { ControlOptions, ControlSubject } from '../control/options.ts';
import { controlMessages as messages } from './control-messages.ts';
import { division } from './division.ts';
import type { Example } from './examples.ts';
import { asynchronous, partial, twelveStates } from './machines.ts';

export interface ControlExample extends Pick<Example, 'id' | 'title' | 'summary' | 'credit'> {
  subject: ControlSubject;
  /** The choices that its working is shown with. */
  options: ControlOptions;
}

export const CONTROL_EXAMPLES: readonly ControlExample[] = [
  {
    id: 'twelve-states',
    title: messages.twelveStates(),
    summary: messages.twelveStatesText(),
    credit: messages.automataText(),
    subject: { machine: twelveStates() },
    options: { flipFlop: 'jk' },
  },
  {
    id: 'partial-automaton',
    title: messages.partial(),
    summary: messages.partialText(),
    subject: { machine: partial() },
    options: {},
  },
  {
    id: 'race-free',
    title: messages.asynchronous(),
    summary: messages.asynchronousText(),
    credit: messages.microprogramText({ chapter: 3 }),
    subject: { machine: asynchronous() },
    options: { minimize: false, encoding: 'race-free', flipFlop: 'rs' },
  },
  {
    id: 'division',
    title: messages.division(),
    summary: messages.divisionText(),
    credit: messages.microprogramText({ chapter: 4 }),
    subject: { chart: division() },
    options: { flipFlop: 'rs' },
  },
];
