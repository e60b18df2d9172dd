import { defineMessages } from '../derivation/message.ts';

export const messages = defineMessages('file', {
  tooLarge: {
    en: 'The file is larger than the limit of {megabytes} MB.',
    ru: 'Файл больше допустимых {megabytes} МБ.',
  },
  notText: {
    en: 'This is not a text file. Save a spreadsheet as CSV, and a document as plain text.',
    ru: 'Это не текстовый файл. Сохраните таблицу в формате CSV, а документ — как обычный текст.',
  },
  automaton: {
    en: 'This file describes an automaton. A function is needed here: function text, a CSV table or a PLA.',
    ru: 'В этом файле описан автомат, а нужна функция: текст функции, таблица CSV или PLA.',
  },
  tooManyInputs: {
    en: 'There are {inputs} inputs, and a truth table can have at most {limit}.',
    ru: 'Входов здесь {inputs}, а в таблице истинности их может быть не больше {limit}.',
  },
  tooManyFunctions: {
    en: 'There are {functions} functions. With {inputs, plural, one {# input} other {# inputs}} the limit is {limit}.',
    ru: 'Функций здесь {functions}, а при числе входов {inputs} их может быть не больше {limit}.',
  },
  tooMuchWork: {
    en: 'Building the table of this design would take too long. Use fewer inputs or a shorter description.',
    ru: 'Построение таблицы по этому описанию займёт слишком много времени. Уменьшите число входов или сократите описание.',
  },
  tooLargeForText: {
    en: 'This table is too large to be kept as function text.',
    ru: 'Эта таблица слишком велика, чтобы хранить её как текст функции.',
  },
  tooManyRows: {
    en: 'The file has more than {limit, number} rows.',
    ru: 'В файле больше {limit, number} строк.',
  },
});

export const csvMessages = defineMessages('csv', {
  noRows: {
    en: 'No truth table was found. Each row needs the values of the inputs and then of the outputs, one in a cell.',
    ru: 'Таблица истинности не найдена. В каждой строке должны идти значения входов, затем выходов, по одному в ячейке.',
  },
  value: {
    en: '“{text}” is not a value of a truth table. Write 0, 1, or d for a don’t-care.',
    ru: '«{text}» не может стоять в таблице истинности. Укажите 0, 1 или d для безразличного набора.',
  },
  emptyCell: {
    en: 'Cell {cell} of this row is empty. Write 0, 1, or d for a don’t-care.',
    ru: 'Ячейка {cell} в этой строке пуста. Укажите 0, 1 или d для безразличного набора.',
  },
  extraCell: {
    en: 'The other rows have nothing in column {cell}, and this one has “{text}”.',
    ru: 'В столбце {cell} у других строк пусто, а в этой стоит «{text}».',
  },
  tooWide: {
    en: 'This row has more than {limit} cells.',
    ru: 'В этой строке больше {limit} ячеек.',
  },
  openQuote: {
    en: 'A quotation mark in this row is not closed.',
    ru: 'В этой строке не закрыта кавычка.',
  },
  contradiction: {
    en: 'This row has the same inputs as the one on line {line}, and another value.',
    ru: 'В этой строке тот же набор, что и в строке {line}, а значение другое.',
  },
  freeInput: {
    en: 'The input {name} must be 0 or 1 in every row.',
    ru: 'Вход {name} в каждой строке должен быть равен 0 или 1.',
  },
  missingRows: {
    en: 'The inputs are taken to be {inputs}. The table lacks {count, plural, one {# row, which is a don’t-care} other {# rows, which are don’t-cares}}.',
    ru: 'Входами считаются {inputs}. Наборы, которых нет в таблице (их {count}), считаются безразличными.',
  },
});

export const plaMessages = defineMessages('pla', {
  size: {
    en: '{keyword} needs a whole number from 1 to {limit}, not “{text}”.',
    ru: 'После {keyword} нужно целое число от 1 до {limit}, а не «{text}».',
  },
  resized: {
    en: '{keyword} has already been given another value.',
    ru: 'Для {keyword} уже задано другое значение.',
  },
  noSize: {
    en: 'A PLA must state its numbers of inputs and outputs, such as “.i 4” and “.o 1”, before the cubes.',
    ru: 'В PLA перед кубами нужно указать число входов и выходов, например «.i 4» и «.o 1».',
  },
  type: {
    en: 'The type “{text}” is not supported. The types are f, fd, fr and fdr.',
    ru: 'Тип «{text}» не поддерживается. Допустимы типы f, fd, fr и fdr.',
  },
  keyword: {
    en: 'The keyword {text} is not supported: only two-valued PLA files are read.',
    ru: 'Ключевое слово {text} не поддерживается: читаются только двузначные PLA.',
  },
  symbol: {
    en: '“{text}” cannot stand in a cube. Write 0, 1 or -.',
    ru: 'Символ «{text}» не может стоять в кубе. Допустимы 0, 1 и -.',
  },
  cubeLength: {
    en: 'This cube has {found, plural, one {# symbol} other {# symbols}}, and .i {inputs} with .o {outputs} calls for {wanted}.',
    ru: 'Символов в этом кубе {found}, а при .i {inputs} и .o {outputs} их должно быть {wanted}.',
  },
  contradiction: {
    en: 'On {vector} this cube gives {name} the opposite value to an earlier cube.',
    ru: 'На наборе {vector} этот куб задаёт для {name} значение, противоположное заданному выше.',
  },
});
