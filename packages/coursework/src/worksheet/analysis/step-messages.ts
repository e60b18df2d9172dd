import { defineMessages } from '@sintez/core/derivation';

export const titles = defineMessages('analysis-step', {
  formula: { en: 'Formula', ru: 'Формула' },
  table: { en: 'Truth table', ru: 'Таблица истинности' },
  levels: { en: 'Levels of the gates', ru: 'Уровни элементов' },
  figures: { en: 'Cost and delay', ru: 'Цена и задержка' },
  reactions: { en: 'Reactions', ru: 'Реакции схемы' },
  'pi-ones': { en: 'π-algorithm: unit cover', ru: 'π-алгоритм: единичное покрытие' },
  'pi-zeros': { en: 'π-algorithm: zero cover', ru: 'π-алгоритм: нулевое покрытие' },
  hazards: { en: 'Static hazards', ru: 'Статические риски сбоя' },
  test: { en: 'Checking test', ru: 'Проверяющий тест' },
});

export const prompts = defineMessages('analysis-prompt', {
  formula: {
    en: 'Write the function of each output, in any form. A gate may get a line of its own.',
    ru: 'Запишите функцию каждого выхода в любой форме. Элемент можно задать отдельной строкой.',
  },
  table: { en: 'Fill in the circuit’s truth table.', ru: 'Заполните таблицу истинности схемы.' },
  levels: {
    en: 'Give the level of each gate. A gate that reads only the circuit’s inputs is at level 1.',
    ru: 'Укажите уровень каждого элемента. Элемент, связанный только со входами схемы, имеет уровень 1.',
  },
  figures: {
    en: 'Give the Quine cost and the delay in gates. The inverses of the inputs are free.',
    ru: 'Укажите цену по Квайну и задержку в элементах. Инверсии входов не учитываются.',
  },
  reactions: {
    en: 'Find the value of each gate and output on these vectors.',
    ru: 'Найдите значения всех элементов и выходов на этих наборах.',
  },
  cover: {
    en: 'By the π-algorithm, find cubes over {inputs} that cover all vectors on which {name} = {value}. If there are none, put a dash.',
    ru: 'По π-алгоритму найдите кубы над {inputs}, покрывающие все наборы, на которых {name} = {value}. Если их нет, поставьте прочерк.',
  },
  hazards: {
    en: 'List all changes of one input on which {name} has a static hazard: as pairs of vectors over {inputs}, or as cubes with X for the input that changes. If there are none, put a dash.',
    ru: 'Выпишите все переключения одного входа, при которых у {name} есть статический риск сбоя: парами наборов над {inputs} или кубами с X на месте этого входа. Если их нет, поставьте прочерк.',
  },
  test: {
    en: 'List vectors over {inputs} that show every detectable single stuck-at fault, on the inputs, the gates and their pins. None of the vectors may be spare.',
    ru: 'Выпишите наборы над {inputs}, которые обнаруживают все обнаружимые одиночные константные неисправности входов схемы, входов и выходов элементов. Лишних наборов быть не должно.',
  },
});
