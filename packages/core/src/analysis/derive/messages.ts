import { defineMessages } from '../../derivation/message.ts';

export const messages = defineMessages('circuit-analysis', {
  drawing: { en: 'The circuit and the names of its gates', ru: 'Схема и обозначения её элементов' },
  structure: { en: 'Levels, rank and cost', ru: 'Уровни, ранг и цена схемы' },
  levelRule: {
    en: 'The inputs are at level 0. A gate is one level above the highest that it reads.',
    ru: 'Входам приписан нулевой уровень. Уровень элемента на единицу больше наибольшего из уровней на его входах.',
  },
  levels: {
    en: 'The gates by level{vectors, plural, =0 {} other {, and their reactions}}',
    ru: 'Элементы по уровням{vectors, plural, =0 {} other { и их реакции}}',
  },
  level: { en: 'Level', ru: 'Уровень' },
  equation: { en: 'Equation', ru: 'Уравнение' },
  reaction: {
    en: 'On {vector} the outputs are {outputs}.',
    ru: 'На наборе {vector} выходы равны {outputs}.',
  },
  figures: {
    en: 'The rank is {rank} and the delay is {delay}. The Quine cost is <m>S_Q</m>\u00a0=\u00a0{cost}{inverses, plural, =0 {} other {, or {costWithInverses} if an inverted input costs 2}}.',
    ru: 'Ранг схемы равен {rank}, задержка — {delay}. Цена по Квайну <m>S_Q</m>\u00a0=\u00a0{cost}{inverses, plural, =0 {} other {, а при цене инверсного входа, равной двум, — {costWithInverses}}}.',
  },
  function: { en: 'Formula and truth table', ru: 'Формула и таблица истинности' },
  formulaRule: {
    en: 'The formulas follow the circuit gate for gate. A part that is long, or is used twice, has a name of its own.',
    ru: 'Формулы повторяют схему элемент за элементом. Длинные и повторяющиеся части вынесены во вспомогательные функции.',
  },
  formulasTooLarge: {
    en: 'Formulas are written for circuits of up to {most} gates.',
    ru: 'Формулы выписываются для схем не более чем из {most} элементов.',
  },
  truthTable: { en: 'The truth table of the circuit', ru: 'Таблица истинности схемы' },
  row: { en: 'No.', ru: '№' },
  tableTooLarge: {
    en: 'The truth table is shown for up to {inputs} inputs and {outputs} outputs.',
    ru: 'Таблица истинности показывается, если входов не больше {inputs}, а выходов — не больше {outputs}.',
  },
  pi: { en: 'The π-algorithm', ru: 'π-алгоритм' },
  piRule: {
    en: 'Ask for a value at the output. Each step π replaces the value of one gate by that gate’s cover, until only inputs are left. A row that needs both values of a signal (∅) is a dead end, and a cube that lies within another is dropped.',
    ru: 'Задаём значение на выходе. Каждая подстановка π заменяет значение на выходе элемента его покрытием, пока не останутся только входные (опорные) переменные. Строка с противоречием (∅) — тупиковая; поглощаемые кубы исключаются.',
  },
  piSteps: {
    en: 'The {value, plural, =1 {unit} other {zero}} cover of {name}',
    ru: 'Получение {value, plural, =1 {единичного} other {нулевого}} покрытия {name}',
  },
  step: { en: 'Step', ru: 'Шаг' },
  piStepsTooLong: {
    en: 'The steps are left out: they take more than {rows} rows or {signals} signals.',
    ru: 'Шаги опущены: в них больше {rows} строк или {signals} сигналов.',
  },
  piTooLarge: {
    en: 'The {value, plural, =1 {unit} other {zero}} cover of {name} is not built: the limits are {inputs} inputs, {gates} gates and {cubes} cubes in a step.',
    ru: '{value, plural, =1 {Единичное} other {Нулевое}} покрытие {name} не строится: пределы метода — {inputs} входа, {gates} элементов и {cubes} кубов на шаге.',
  },
  firstOutputs: {
    en: 'Only the first {count} outputs are shown.',
    ru: 'Показаны только первые {count} выходов.',
  },
});
