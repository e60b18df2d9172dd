import { defineMessages } from '../derivation/message.ts';

export const messages = defineMessages('analysis', {
  manyInputs: {
    en: 'The circuit has {count} inputs, and its truth table can be built for at most {most}.',
    ru: 'Число входов схемы — {count}, а её таблица истинности строится, если их не больше {most}.',
  },
  memory: {
    en: 'This method is for combinational circuits, and this one has flip-flops.',
    ru: 'Этот метод применим к комбинационным схемам, а в схеме есть триггеры.',
  },
  unknownMethod: {
    en: 'There is no method “{method}”. The methods are: {known}.',
    ru: 'Метода «{method}» нет. Есть такие: {known}.',
  },
  portCounts: {
    en: 'The numbers of {side, select, inputs {inputs} other {outputs}} differ: the circuit has {count} ({own}), and the other design has {otherCount} ({other}).',
    ru: 'Число {side, select, inputs {входов} other {выходов}} не совпадает: у схемы — {count} ({own}), у образца — {otherCount} ({other}).',
  },
  byPosition: {
    en: 'The names of the {side, select, inputs {inputs} other {outputs}} differ, so they are paired in their order: {pairs}.',
    ru: 'Имена {side, select, inputs {входов} other {выходов}} различаются, поэтому они сопоставлены по порядку: {pairs}.',
  },
  equal: {
    en: 'Equivalent: {how, select, sat {the SAT solver proved that no vector tells them apart} partial {the outputs agree on every vector where the function is defined} other {the outputs agree on every vector}}.',
    ru: 'Эквивалентны: {how, select, sat {SAT-решатель доказал, что различающего набора нет} partial {выходы совпадают на всех наборах, где функция определена} other {выходы совпадают на всех наборах}}.',
  },
  different: {
    en: 'Not equivalent: on the vector ({inputs}) = {vector} the output {output} is {actual}, and the other design gives {expected}.',
    ru: 'Не эквивалентны: на наборе ({inputs}) = {vector} выход {output} равен {actual}, а у образца — {expected}.',
  },
  outOfBudget: {
    en: 'Undecided: the SAT solver ran out of steps before it found a difference or a proof.',
    ru: 'Ответа нет: SAT-решатель исчерпал шаги, не найдя ни различия, ни доказательства.',
  },
});
