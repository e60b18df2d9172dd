import {
  codeLength,
  DASH,
  minimizeMachine,
  outputNotation,
  runWord,
  stateNotation,
  vectorNotation,
  type Machine,
} from '@sintez/core/automata';
import { commaList, equation, symbol, text } from '@sintez/core/derivation';
import { markChart, type Chart } from '@sintez/core/gsa';
import type { Random } from '@sintez/core/search';
import { plain, type Question } from './circuit-questions.ts';
import { messages } from './messages.ts';

const WORD_LENGTH = 5;

const randomVector = ({ input: { bits, letters } }: Machine, random: Random): string =>
  letters ? letters[random.below(letters.length)]!.code : bits.map(() => random.below(2)).join('');

export function machineQuestions(machine: Machine, random: Random): Question[] {
  const word = Array.from({ length: WORD_LENGTH }, () => randomVector(machine, random));
  const passed = [machine.initial, ...runWord(machine, word).map(({ to }) => to)];
  const fewest = minimizeMachine(machine).machine.states.length;
  return [
    {
      question: messages.word({
        word: commaList(word.map((vector) => vectorNotation(machine.input, vector))),
      }),
      answer: plain(commaList(passed.map((state) => stateNotation(machine, state)))),
    },
    { question: messages.fewest(), answer: plain(commaList([fewest, codeLength(fewest)].map(text))) },
  ];
}

export function chartQuestions(chart: Chart, random: Random): Question[] {
  const [mealy, moore] = [markChart(chart, { model: 'mealy' }), markChart(chart, { model: 'moore' })];
  const counts = { mealy: mealy.withNodes.states.length, moore: moore.withNodes.states.length };
  const questions = [{ question: messages.states(), answer: messages.statesAnswer(counts) }];
  const { machine } = mealy;
  if (!machine?.input.bits.length) return questions;
  const vector = randomVector(machine, random);
  const [tick] = runWord(machine, [vector]);
  const values = commaList(machine.input.bits.map((name, at) => equation(symbol(name), text(vector[at]!))));
  return [
    ...questions,
    {
      question: messages.tick({ values }),
      answer: plain(tick ? outputNotation(machine.output, tick.output) : DASH),
    },
  ];
}
