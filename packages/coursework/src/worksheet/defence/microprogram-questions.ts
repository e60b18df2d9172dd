import type { Random } from '@sintez/core/search';
import { givenBy, inputsText, inputsToAsk, runOn } from '../microprogram/given.ts';
import type { Question } from './circuit-questions.ts';
import { messages } from './messages.ts';

export function microprogramQuestions(source: string, random: Random): Question[] {
  const { program, unit, names } = givenBy(source);
  const row = random.below(names.length);
  const signalsAt = (value: string) =>
    unit.signals.flatMap(({ name, column }) => (column[row] === value ? name : [])).join(', ') || '–';
  const questions = [
    {
      question: messages.signals({ block: names[row]! }),
      answer: messages.signalsAnswer({ ones: signalsAt('1'), free: signalsAt('x') }),
    },
    { question: messages.adders(), answer: messages.addersAnswer({ count: unit.adders.length }) },
  ];
  const inputs = inputsToAsk(program, random);
  if (!inputs) return questions;
  const passed = runOn(program, inputs).trace.map(({ block }) => program.blocks[block]!.name);
  return [
    {
      question: messages.blocks({ inputs: inputsText(inputs) }),
      answer: messages.plain({ text: passed.join(', ') }),
    },
    ...questions,
  ];
}
