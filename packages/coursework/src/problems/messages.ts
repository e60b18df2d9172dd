import { defineMessages } from '@sintez/core/derivation';

export const messages = defineMessages('problems', {
  title: { en: 'Variant {number}', ru: 'Вариант {number}' },
  functionText: { en: '{line}', ru: '{line}' },
  vector: {
    en: '{name} has the values {values}, from row 0 on; d is a don’t-care.',
    ru: '{name} принимает значения {values}, начиная с набора 0; d — безразличный набор.',
  },
  circuit: {
    en: 'Analyse the circuit. Inputs: {inputs}; gates: {gates}.',
    ru: 'Выполните анализ схемы. Входов: {inputs}; элементов: {gates}.',
  },
  automaton: {
    en: 'Minimise the automaton and build it.',
    ru: 'Минимизируйте автомат и выполните его структурный синтез.',
  },
  gsa: {
    en: 'Build the Mealy and Moore automata of the GSA. Operator vertices: {operators}; conditional vertices: {conditions}.',
    ru: 'Постройте по ГСА автоматы Мили и Мура. Операторных вершин: {operators}; условных: {conditions}.',
  },
  microprogram: {
    en: 'Build the control unit that runs the microprogram on the given operational unit. GO takes its first label when the condition is 0.',
    ru: 'Постройте управляющий автомат, выполняющий микропрограмму на заданном операционном автомате. При условии, равном 0, GO ведёт к первой метке.',
  },

  measure: {
    en: '{kind, select, function {letters in the minimal DNF of all outputs} circuit {the Quine cost plus the letters in the minimal DNF} automaton {transitions before and after minimisation} microprogram {cells in the table of control signals} other {transitions of the Mealy and Moore automata}}',
    ru: '{kind, select, function {число букв в минимальных ДНФ всех выходов} circuit {цена по Квайну плюс число букв в минимальной ДНФ} automaton {число переходов до и после минимизации} microprogram {число клеток в таблице управляющих сигналов} other {число переходов автоматов Мили и Мура}}',
  },
  oneGate: { en: 'It takes at most one gate: {formula}.', ru: 'Хватает одного элемента: {formula}.' },
  oneGateEach: {
    en: 'Each output takes at most one gate.',
    ru: 'Для каждого выхода хватает одного элемента.',
  },
  fewStates: {
    en: 'It minimises to {states, plural, one {one state} other {# states}}.',
    ru: 'После минимизации {states, plural, one {остаётся одно состояние} other {остаётся # состояния}}.',
  },
  linear: {
    en: 'It has no condition, or fewer than two operators.',
    ru: 'В ней нет условий или меньше двух операторов.',
  },
  linearProgram: {
    en: 'It has no condition, or fewer than two microblocks.',
    ru: 'В ней нет условий или меньше двух микроблоков.',
  },

  wrongBank: {
    en: 'The bank {bank} does not suit this template. {banks, select, none {Upload a table, or generate the variants.} other {Choose from: {banks}.}}',
    ru: 'Банк {bank} не подходит к этому шаблону. {banks, select, none {Загрузите таблицу или сгенерируйте варианты.} other {Подходят: {banks}.}}',
  },
  longTable: {
    en: 'A table of variants may have at most {most} characters.',
    ru: 'В таблице вариантов может быть не больше {most} символов.',
  },
  manyRows: {
    en: 'A table may have at most {most} variants.',
    ru: 'В таблице может быть не больше {most} вариантов.',
  },
  noRows: {
    en: 'The table has no variants. A row needs a number and {kind, select, function {a condition for 1 and one for a don’t-care, or function text, or a truth vector} circuit {the formulas of a circuit} automaton {a cell that holds an automaton’s table or KISS2} microprogram {a cell that holds block text} other {an LSA}}.',
    ru: 'В таблице нет вариантов. В строке нужны номер и {kind, select, function {условия для 1 и для безразличных наборов, либо текст функции, либо вектор значений} circuit {формулы схемы} automaton {ячейка с таблицей автомата или KISS2} microprogram {ячейка с блочным текстом} other {ЛСА}}.',
  },
  openQuote: {
    en: 'The quotation marks of this row do not pair up.',
    ru: 'В этой строке непарные кавычки.',
  },
  noNumber: {
    en: 'This row has no variant number in digits, though the others do.',
    ru: 'В этой строке нет номера варианта, записанного цифрами, хотя в остальных он есть.',
  },
  repeatedNumber: {
    en: 'There is already a variant {number}, in line {line}.',
    ru: 'Вариант {number} уже есть в строке {line}.',
  },
  emptyRow: { en: 'This row has no task in it.', ru: 'В этой строке нет задания.' },
  extraCell: {
    en: 'This cell is one too many. Put a cell in quotation marks if it holds the separator.',
    ru: 'Эта ячейка лишняя. Если в ячейке есть разделитель, возьмите её в кавычки.',
  },
  vectorLength: {
    en: 'This is not a whole truth vector: those have 4, 8, 16, … values. A spreadsheet drops leading zeros and rounds long numbers unless the column is formatted as text.',
    ru: 'Вектор значений неполон: в нём должно быть 4, 8, 16, … значений. Электронная таблица отбрасывает начальные нули и округляет длинные числа, если формат столбца не текстовый.',
  },
  unlikeVectors: {
    en: 'The truth vectors of a table must be of one length, and this one has {length} values where another has {longest}. A spreadsheet drops leading zeros unless the column is formatted as text.',
    ru: 'Векторы значений в таблице должны быть одной длины, а в этом значений {length}, тогда как в другом {longest}. Электронная таблица отбрасывает начальные нули, если формат столбца не текстовый.',
  },
  noGate: {
    en: 'There is no gate for implication or inhibition. Write it with other operations.',
    ru: 'Элементов импликации и запрета нет. Выразите их через другие операции.',
  },
  manyInputs: {
    en: 'A variant of this kind may have at most {most} inputs.',
    ru: 'У варианта такого вида может быть не больше {most} входов.',
  },
});
