import { defineMessages } from '@sintez/core/derivation';

const FORM = { en: '{form, select, dnf {DNF} other {CNF}}', ru: '{form, select, dnf {ДНФ} other {КНФ}}' };

export const messages = defineMessages('checker', {
  size: {
    en: 'This template takes from {least} to {most} inputs, and at most {outputs, plural, one {# output} other {# outputs}}.',
    ru: 'Для этого шаблона нужно от {least} до {most} входов, а выходов — не больше {outputs}.',
  },
  manyLines: {
    en: 'An answer has at most {most} formulas.',
    ru: 'В ответе может быть не больше {most} формул.',
  },
  unnamed: {
    en: 'Start each formula with its name, as in “{example} = …”.',
    ru: 'Начинайте каждую формулу с имени, например «{example} = …».',
  },
  definesInput: {
    en: '“{name}” is an input, and cannot be defined.',
    ru: '«{name}» — вход, задать его формулой нельзя.',
  },
  twice: { en: '“{name}” is defined twice.', ru: 'Функция «{name}» задана дважды.' },
  circular: { en: '“{name}” is defined through itself.', ru: 'Функция «{name}» выражена через саму себя.' },
  notACube: {
    en: '“{text}” is not a cube. A cube has {width} signs, each 0, 1 or X.',
    ru: '«{text}» — не куб. Куб состоит из знаков 0, 1 и X, всего их {width}.',
  },
  notAValue: { en: '“{text}” is not 0, 1 or d.', ru: '«{text}» — не 0, 1 или d.' },
  notABit: { en: '“{text}” is not 0 or 1.', ru: '«{text}» — не 0 и не 1.' },
  notANumber: { en: '“{text}” is not a whole number.', ru: '«{text}» — не целое число.' },
  noSuchGate: {
    en: 'No basis has a gate for implication or inhibition.',
    ru: 'Элементов для импликации и запрета нет ни в одном базисе.',
  },
  noDocument: {
    en: 'The chosen circuit is no longer in the project.',
    ru: 'Выбранной схемы больше нет в проекте.',
  },
  strangeInput: {
    en: 'The circuit has an input “{name}”. The inputs of the task are {inputs}.',
    ru: 'У схемы есть вход «{name}», а входы задания — {inputs}.',
  },
  noCircuit: {
    en: 'Write the circuit’s formulas, or choose a drawn circuit.',
    ru: 'Запишите формулы схемы или выберите нарисованную схему.',
  },
  missingOutput: { en: '{name} is not given yet.', ru: 'Функция {name} пока не задана.' },
  tableRow: {
    en: 'On {vector}, {name} is not {given}. Wrong cells: {count}.',
    ru: 'На наборе {vector} значение {name} не равно {given}. Неверных клеток: {count}.',
  },
  differs: {
    en: 'On {vector} your {name} gives {given}, and the table {wanted}.',
    ru: 'На наборе {vector} у вас {name} = {given}, а по таблице — {wanted}.',
  },
  both: { en: '{fact} {hint}', ru: '{fact} {hint}' },
  notInForm: {
    en: `{name} has the right values, but is not a ${FORM.en}.`,
    ru: `Значения {name} верны, но это не ${FORM.ru}.`,
  },
  notCanonical: {
    en: `{name} has the right values, but a canonical ${FORM.en} has every input in each term, and no term twice.`,
    ru: `Значения {name} верны, но в канонической ${FORM.ru} каждый терм содержит все переменные и не повторяется.`,
  },
  notMinimal: {
    en: `{name} has the right values, but a shorter ${FORM.en} exists. Yours has {letters, plural, one {# letter} other {# letters}}.`,
    ru: `Значения {name} верны, но есть ${FORM.ru} короче. В вашей букв: {letters}.`,
  },
  notImplicant: {
    en: 'The cube {cube} holds {vector}, where the function is {value}.',
    ru: 'В куб {cube} входит набор {vector}, на котором функция равна {value}.',
  },
  notPrime: { en: 'The cube {cube} can be made larger.', ru: 'Куб {cube} можно расширить.' },
  missedCube: {
    en: 'A cube with {size, plural, one {one X} other {# Xs}} that holds {vector} is missing.',
    ru: 'Пропущен {size}-куб, в который входит набор {vector}.',
  },
  missedPrime: {
    en: 'A prime implicant that covers {vector} is missing.',
    ru: 'Пропущена простая импликанта, покрывающая набор {vector}.',
  },
  notEssential: {
    en: '{cube} is not essential: other primes cover each of its vertices.',
    ru: 'Импликанта {cube} не существенная: каждую её вершину покрывают и другие.',
  },
  missedEssential: {
    en: 'Only one prime covers {vector}, and it is not in your core.',
    ru: 'Набор {vector} покрывает единственная импликанта, а в вашем ядре её нет.',
  },
  uncovered: { en: 'Nothing covers {vector}.', ru: 'Набор {vector} не покрыт.' },
  redundant: { en: 'The cover holds without {cube}.', ru: 'Куб {cube} в покрытии лишний.' },
  missedCover: {
    en: 'Your {count, plural, one {cover is} other {# covers are}} right, but there are more.',
    ru: 'Выписанные покрытия ({count}) верны, но есть и другие.',
  },
  noMinimalCover: {
    en: 'These covers are irredundant, but none is minimal.',
    ru: 'Покрытия тупиковые, но минимального среди них нет.',
  },
  looseLoops: {
    en: 'The loops cover the function with {letters} letters, but fewer will do.',
    ru: 'Контуры покрывают функцию, но букв в них {letters}, а можно меньше.',
  },
  noCheaper: {
    en: 'The values are right, but at a cost of {cost} this is no cheaper than a minimal form.',
    ru: 'Значения верны, но при цене {cost} эта форма не дешевле минимальной.',
  },
  basis: {
    en: 'The values are right, but the gate {gate} is not allowed here: {target}.',
    ru: 'Значения верны, но элемент {gate} здесь недопустим: {target}.',
  },
  'fan-in': {
    en: 'The values are right, but a gate {gate} has {inputs} inputs: {target}.',
    ru: 'Значения верны, но число входов элемента {gate} равно {inputs}: {target}.',
  },
  'fan-out': {
    en: 'The values are right, but a gate {gate} drives too many others: {target}.',
    ru: 'Значения верны, но элемент {gate} перегружен: {target}.',
  },
  phase: {
    en: 'The values are right, but the inverse of {gate} is taken with no inverter.',
    ru: 'Значения верны, но инверсия {gate} взята без инвертора.',
  },
  unstated: {
    en: 'The circuit is right. Its {field, select, cost {cost} other {delay}} is not stated.',
    ru: 'Схема верна, но не указана её {field, select, cost {цена} other {задержка}}.',
  },
  misstated: {
    en: 'The circuit is right, but its {field, select, cost {cost} other {delay}} is {real}, not {stated}.',
    ru: 'Схема верна, но её {field, select, cost {цена} other {задержка}} равна {real}, а не {stated}.',
  },
  reaction: {
    en: 'On {vector}, {name} is not {given}.',
    ru: 'На наборе {vector} значение {name} не равно {given}.',
  },
});

export const hints = defineMessages('hint', {
  'cnf-polarity': {
    en: 'Every letter has the wrong polarity: in a CNF a 0 of the vector gives the plain letter.',
    ru: 'У всех букв обратная полярность: в КНФ нулю в наборе соответствует буква без инверсии.',
  },
  inverted: {
    en: 'It is the inverse of the function on every row.',
    ru: 'На всех наборах получилась инверсия функции.',
  },
  'helper-inverted': {
    en: 'A helper function is swapped with its inverse.',
    ru: 'Вспомогательная функция перепутана со своей инверсией.',
  },
});
