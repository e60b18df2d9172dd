import { defineMessages } from '../../derivation/message.ts';

export const messages = defineMessages('function-text', {
  empty: {
    en: 'There is no function yet. Write one, such as f = ¬x1x2 ∨ x3.',
    ru: 'Функция ещё не задана. Напишите её, например: f = ¬x1x2 ∨ x3.',
  },
  emptyFormula: { en: 'The formula is empty.', ru: 'Формула пуста.' },
  noOutput: {
    en: 'No output is defined. Add a line such as f = ¬x1x2 ∨ x3.',
    ru: 'Не задан ни один выход. Добавьте строку вида f = ¬x1x2 ∨ x3.',
  },
  noEquals: {
    en: 'This line defines nothing. Start it with a name and “=”, as in f = x1 ∨ x2, or with # for a comment.',
    ru: 'Эта строка ничего не задаёт. Начните её с имени и знака «=», например f = x1 ∨ x2, или с #, если это комментарий.',
  },
  unknownSign: {
    en: '“{text}” has no meaning in function text.',
    ru: 'Обозначение «{text}» в тексте функции не используется.',
  },
  expected: {
    en: 'Expected {wanted}, but found “{text}”.',
    ru: 'Здесь ожидается {wanted}, а стоит «{text}».',
  },
  unfinished: {
    en: 'The line ends too soon: “{text}” must be followed by {wanted}.',
    ru: 'Строка не дописана: после «{text}» ожидается {wanted}.',
  },
  operand: { en: 'a variable, 0, 1 or a bracket', ru: 'переменная, 0, 1 или скобка' },
  quantity: { en: 'a number, a variable or a bracket', ru: 'число, переменная или скобка' },
  connective: { en: 'a connective such as ∨', ru: 'знак операции, например ∨' },
  relation: { en: 'a comparison (=, ≠, ≤, ≥ or the like)', ru: 'знак сравнения (=, ≠, ≤, ≥ и т. п.)' },
  afterComparison: {
    en: 'an arithmetic sign, “and”, “or” or the end of the line',
    ru: 'знак арифметической операции, «и», «или» либо конец строки',
  },
  afterRows: {
    en: 'the don’t-care rows, as in d(3, 7), or the end of the line',
    ru: 'список безразличных наборов вида d(3, 7) или конец строки',
  },
  closing: {
    en: 'a sign of an operation or the closing “{closing}”',
    ru: 'знак операции или закрывающий знак «{closing}»',
  },
  rowNumber: { en: 'a row number', ru: 'номер набора' },
  name: { en: 'a name', ru: 'имя' },
  equals: { en: '“=” after the name', ru: 'знак «=» после имени' },
  value: { en: 'the value 0, 1 or d', ru: 'значение 0, 1 или d' },
  when: { en: '“when” after the value', ru: 'слово «при» после значения' },
  lineEnd: { en: 'the end of the line', ru: 'конец строки' },
  unclosed: {
    en: 'This “{opening}” is never closed: a “{closing}” is missing.',
    ru: 'Знак «{opening}» не закрыт: не хватает парного «{closing}».',
  },
  unopened: { en: 'This “{text}” has no opening bracket.', ru: 'Для «{text}» нет открывающей скобки.' },
  constant: {
    en: 'The only constants in a formula are 0 and 1, not {text}. To compare numbers, write f = 1 when …',
    ru: 'В формуле могут быть только константы 0 и 1, а не {text}. Чтобы сравнить числа, напишите: f = 1 при …',
  },
  arithmeticInFormula: {
    en: '“{text}” cannot stand in a formula. To compute or compare numbers, write f = 1 when …',
    ru: 'Знак «{text}» не может стоять в формуле. Чтобы вычислять и сравнивать числа, напишите: f = 1 при …',
  },
  mixedStrokes: {
    en: 'Sheffer’s stroke and Peirce’s arrow have the same precedence. Add brackets to show which comes first.',
    ru: 'У штриха Шеффера и стрелки Пирса одинаковый приоритет. Укажите порядок скобками.',
  },
  chainedArrows: {
    en: 'A chain of arrows can be read in two ways. Add brackets, as in (a → b) → c.',
    ru: 'Цепочку стрелок можно прочитать двумя способами. Поставьте скобки, например (a → b) → c.',
  },
  twoNumbers: {
    en: 'A comma or a sign is missing between these numbers.',
    ru: 'Между этими числами пропущена запятая или знак операции.',
  },
  notBinary: {
    en: 'Digits beside variables are bits of a binary number, so {text} cannot stand here. To multiply, write *.',
    ru: 'Цифры рядом с переменными — это разряды двоичного числа, поэтому {text} здесь стоять не может. Для умножения поставьте *.',
  },
  commaAsAnd: {
    en: 'A comma only lists values after = or ≠. Join conditions with “and” or “or”.',
    ru: 'Запятая только перечисляет значения после = или ≠. Условия соединяются словами «и», «или».',
  },
  divisionByZero: { en: 'This divides by zero.', ru: 'Здесь деление на ноль.' },
  zeroDivisor: {
    en: 'On rows where a divisor is 0, its comparison counts as false.',
    ru: 'На наборах, где делитель равен 0, сравнение считается ложным.',
  },
  tooBig: {
    en: 'This value can exceed 2⁵², which is too large to compute exactly.',
    ru: 'Это значение может превысить 2⁵², и точно вычислить его нельзя.',
  },
  unknownName: {
    en: '“{name}” is not an input, and no line defines it. The inputs are {inputs}.',
    ru: '«{name}» нет среди входов, и ни одна строка его не задаёт. Входы: {inputs}.',
  },
  reserved: {
    en: 'This word is a keyword, and cannot be a name.',
    ru: 'Это служебное слово, оно не может быть именем.',
  },
  barredName: {
    en: 'A name cannot have a bar here. Put the negation on the right of “=”.',
    ru: 'Здесь имя не может стоять под чертой. Перенесите отрицание в правую часть.',
  },
  longName: { en: 'This word is longer than {limit} characters.', ru: 'Это слово длиннее {limit} символов.' },
  repeatedName: { en: '{name} is listed twice.', ru: 'Имя {name} указано дважды.' },
  nameRange: {
    en: 'The ends of a range must differ only in their index, as in x1..x5.',
    ru: 'Концы диапазона должны отличаться только индексом, например x1..x5.',
  },
  tooManyNames: {
    en: 'A list can have at most {limit} names.',
    ru: 'В списке может быть не больше {limit} имён.',
  },
  redeclared: {
    en: 'Line {line} lists other names. Keep one list.',
    ru: 'В строке {line} перечислены другие имена. Оставьте один список.',
  },
  redefined: {
    en: '{name} is already defined on line {line}. Remove one of the lines, or use another name.',
    ru: 'Функция {name} уже задана в строке {line}. Удалите одну из строк или выберите другое имя.',
  },
  definesInput: {
    en: '{name} is an input, so it cannot be defined. Use another name.',
    ru: '{name} — это вход, задать его нельзя. Выберите другое имя.',
  },
  undefinedOutput: {
    en: 'The output {name} is listed, but no line defines it.',
    ru: 'Выход {name} указан в списке, но ни одна строка его не задаёт.',
  },
  cycle: {
    en: '{name} is defined through itself: {path}.',
    ru: 'Функция {name} выражена через саму себя: {path}.',
  },
  contradiction: {
    en: 'On {vector} this line makes {name} 0, and line {line} makes it 1.',
    ru: 'На наборе {vector} по этой строке {name} = 0, а по строке {line} получается 1.',
  },
  indexAndBits: {
    en: '{text} is read as {name} followed by the digit {bits}. If it is one input, add an “inputs” line.',
    ru: '{text} прочитано как {name} и цифра {bits}. Если это один вход, добавьте строку «входы».',
  },
  highIndex: {
    en: 'With {name} there would be more than {limit} inputs. If the lower ones are not needed, list the inputs in an “inputs” line.',
    ru: 'С {name} входов получится больше {limit}. Если младшие не нужны, перечислите входы в строке «входы».',
  },
  vector: {
    en: 'A row is named by its inputs in binary, as in f(01101) = 1.',
    ru: 'Набор записывается двоичными значениями входов, например f(01101) = 1.',
  },
  staleRow: {
    en: 'This line is ignored: {vector} does not fit a function of {inputs, plural, one {# input} other {# inputs}}.',
    ru: 'Строка не учитывается: набор {vector} не подходит для функции {inputs, plural, one {# переменной} other {# переменных}}.',
  },
  noSuchRow: {
    en: 'There is no such row: with {inputs, plural, one {# input} other {# inputs}} the rows run from 0 to {last}.',
    ru: 'Такого набора нет: при числе входов {inputs} наборы нумеруются от 0 до {last}.',
  },
  backwardRange: {
    en: 'A range of rows must start with the lower number.',
    ru: 'Диапазон наборов должен начинаться с меньшего номера.',
  },
  tableLength: {
    en: 'A column of values has 4, 8, 16, 32… digits, and this one has {length}.',
    ru: 'В векторе значений должно быть 4, 8, 16, 32… цифр, а здесь их {length}.',
  },
  tableRows: {
    en: 'This column has {length} values, and {inputs, plural, one {# input makes} other {# inputs make}} {rows} rows.',
    ru: 'Значений в этом векторе {length}, а при числе входов {inputs} их должно быть {rows}.',
  },
  tooDeep: {
    en: 'Brackets and negations are nested more than {limit} deep.',
    ru: 'Вложенность скобок и отрицаний больше {limit}.',
  },
  tooLong: {
    en: 'The text is longer than {limit, number} characters.',
    ru: 'Текст длиннее {limit, number} символов.',
  },
  tooManyLines: {
    en: 'The text has more than {limit, number} statements.',
    ru: 'В тексте больше {limit, number} строк с определениями.',
  },
  tooManySymbols: {
    en: 'The text has more than {limit, number} letters and signs.',
    ru: 'В тексте больше {limit, number} букв и знаков.',
  },
});
