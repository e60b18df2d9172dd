import { defineMessages } from '@sintez/core/derivation';

export const controlMessages = defineMessages('control-requests', {
  notControl: {
    en: '“{title}” is neither an automaton nor a GSA nor a microprogram.',
    ru: '«{title}» — не автомат, не ГСА и не микропрограмма.',
  },
  noTruthTable: {
    en: '“{title}” has memory, and so no truth table. Use the methods for automata.',
    ru: 'У документа «{title}» есть память, поэтому нет таблицы истинности. Используйте методы для автоматов.',
  },
  notChart: {
    en: '“{title}” is not a GSA. To compare it with a GSA’s automaton, use “automaton”.',
    ru: '«{title}» — не ГСА. Чтобы сравнить этот документ с автоматом ГСА, используйте «automaton».',
  },
  combined: {
    en: 'An automaton is converted to Mealy’s model or to Moore’s. Leave the model out to keep a C-automaton.',
    ru: 'Автомат преобразуется в автомат Мили или Мура. Чтобы сохранить С-автомат, не указывайте модель.',
  },
  codesAndEncoding: {
    en: 'Codes go with the encoding GIVEN, not {encoding}.',
    ru: 'Коды задаются при кодировании GIVEN, а указано {encoding}.',
  },
  codedTwice: {
    en: 'The state “{state}” is given two codes.',
    ru: 'Состоянию «{state}» задано два кода.',
  },
  noState: {
    en: 'An arc or the initial mark names “{id}”, and no state has this id.',
    ru: 'Дуга или отметка начального состояния ссылается на «{id}», а состояния с таким идентификатором нет.',
  },
  noVertex: {
    en: 'An exit leads to “{id}”, and no vertex has this id.',
    ru: 'Выход ведёт к «{id}», а вершины с таким идентификатором нет.',
  },
  shiftTwice: {
    en: 'The shift of “{operation}” is given twice.',
    ru: 'Сдвиг для «{operation}» задан дважды.',
  },
  tooLargeToDraw: {
    en: 'The automaton is too large to draw. Export it as DOT.',
    ru: 'Автомат слишком велик для рисунка. Экспортируйте его в DOT.',
  },
  benchFormat: {
    en: 'A test bench is written only in Verilog or VHDL.',
    ru: 'Тестовое окружение записывается только на Verilog или VHDL.',
  },
  manyPaths: {
    en: 'The GSA has too many paths for a matrix of transition functions.',
    ru: 'В ГСА слишком много путей для матрицы функций перехода.',
  },
  manyVectors: {
    en: 'A run takes up to {most, number} vectors.',
    ru: 'В одном прогоне может быть не больше {most, number} наборов.',
  },
  badVector: {
    en: '“{vector}” is not a vector of this GSA: give 0 or 1 for each of its conditions, {bits} in all.',
    ru: '«{vector}» — не набор этой ГСА: укажите 0 или 1 для каждого из её условий, всего их {bits}.',
  },
  automaton: { en: 'The automaton', ru: 'Автомат' },
});
