import { defineMessages } from '../../derivation/message.ts';

export const messages = defineMessages('twoLevel', {
  canonical: { en: 'Canonical forms', ru: 'Канонические формы' },
  canonicalForm: {
    en: '{form, select, dnf {The canonical DNF has a term for each row where the function is 1} other {The canonical CNF has a term for each row where the function is 0}}: {count, plural, one {# row} other {# rows}} in all.',
    ru: '{form, select, dnf {КДНФ содержит конституенту единицы для каждого набора, на котором функция равна 1} other {ККНФ содержит конституенту нуля для каждого набора, на котором функция равна 0}}. Таких наборов: {count}.',
  },
  tooLong: { en: 'The formula is too long to show.', ru: 'Формула слишком длинная и не приводится.' },
  method: {
    en: 'Quine–McCluskey: the {form, select, dnf {unit cover and the minimal DNF} other {zero cover and the minimal CNF}}',
    ru: 'Метод Квайна — Мак-Класки: {form, select, dnf {единичное покрытие и МДНФ} other {нулевое покрытие и МКНФ}}',
  },
  nothingToCover: {
    en: 'The function is nowhere {value}, so the cover is empty and the form is a constant.',
    ru: 'Функция ни на одном наборе не равна {value}, поэтому покрытие пусто, а форма — константа.',
  },
  workingTooLong: {
    en: 'The cube complexes of this function are too large to read, so only the result is shown.',
    ru: 'Кубические комплексы этой функции слишком велики для чтения, поэтому приводится только результат.',
  },
  primes: {
    en: '{form, select, dnf {Prime implicants} other {Prime implicates}}',
    ru: '{form, select, dnf {Простые импликанты} other {Простые имплиценты}}',
  },
  merging: {
    en: 'Start from the rows where the function is {value} or undefined, grouped by their number of ones. Two cubes that differ in one place merge, and both are ticked. Cubes left without a tick are prime.',
    ru: 'Выпишем наборы, на которых функция равна {value} или не определена, и сгруппируем их по числу единиц. Кубы, различающиеся одной координатой, склеиваются и отмечаются. Неотмеченные кубы максимальны.',
  },
  complexes: {
    en: 'Cube complexes and the prime cubes <m>Z</m>',
    ru: 'Кубические комплексы и максимальные кубы <m>Z</m>',
  },
  number: { en: 'No.', ru: '№' },
  from: { en: 'From', ru: 'Из' },
  reduced: {
    en: '{count, plural, one {The # prime cube gives} other {All # prime cubes together give}} the reduced {form, select, dnf {DNF} other {CNF}}:',
    ru: 'Максимальных кубов: {count}. Вместе они дают сокращённую {form, select, dnf {ДНФ} other {КНФ}}:',
  },
  core: { en: 'The implicant table and the core', ru: 'Импликантная таблица и ядро покрытия' },
  tableRule: {
    en: 'The columns are the rows of the truth table where the function is {value}; undefined rows need no cover. A cube is essential when it holds the only mark (⊛) of some column. Essential cubes, their columns and the rows left without marks are struck.',
    ru: 'Столбцы — существенные вершины, то есть наборы, на которых функция равна {value}; безразличные наборы покрывать не нужно. Куб существен, если ему принадлежит единственная метка (⊛) какого-либо столбца. Существенные кубы, покрытые ими столбцы и строки, оставшиеся без меток, вычёркиваются.',
  },
  implicantTable: { en: 'The implicant table', ru: 'Импликантная таблица' },
  tableTooWide: {
    en: 'The table of {primes} cubes by {vertices} vertices is too large to show.',
    ru: 'Таблица размером {primes} на {vertices} слишком велика и не приводится.',
  },
  simplifiedTable: { en: 'The table without the core', ru: 'Упрощённая импликантная таблица' },
  cyclicTable: { en: 'The table that no rule shortens', ru: 'Таблица, которая больше не упрощается' },
  cube: { en: 'Cube', ru: 'Куб' },
  coreIs: {
    en: 'The essential cubes form the core: {core}.',
    ru: 'Существенные кубы образуют ядро покрытия: {core}.',
  },
  noCore: {
    en: 'No cube is essential: the core is empty.',
    ru: 'Существенных кубов нет: ядро покрытия пусто.',
  },
  coreSuffices: {
    en: 'The core covers every column, so it is the only irredundant cover.',
    ru: 'Ядро покрывает все столбцы, поэтому оно и есть единственное тупиковое покрытие.',
  },
  petrick: { en: 'Petrick’s method', ru: 'Метод Петрика' },
  condition: {
    en: 'Each column needs one of its cubes. This is the condition <m>Y</m>:',
    ru: 'Каждый столбец должен быть покрыт хотя бы одним из своих кубов. Запишем это условие <m>Y</m>:',
  },
  absorption: { en: 'after absorption', ru: 'после поглощения' },
  multiplied: {
    en: 'Multiplied out, with absorption, it has a term for each of the {count} irredundant covers:',
    ru: 'Раскроем скобки и применим поглощение. Каждый терм задаёт тупиковое покрытие, всего их {count}:',
  },
  tooManyProducts: {
    en: 'Multiplying out gives too many terms to list. The cheapest cover was sought by branch and bound.',
    ru: 'После раскрытия скобок термов слишком много, чтобы их перечислить. Самое дешёвое покрытие искалось методом ветвей и границ.',
  },
  covers: { en: 'Irredundant covers and their prices', ru: 'Тупиковые покрытия и их цены' },
  cheapestCovers: {
    en: 'The {shown} cheapest of the {count} irredundant covers',
    ru: 'Самые дешёвые тупиковые покрытия: {shown} из {count}',
  },
  cover: { en: 'Cover', ru: 'Покрытие' },
  irredundantForm: {
    en: 'Irredundant {form, select, dnf {DNF} other {CNF}}',
    ru: 'Тупиковая {form, select, dnf {ДНФ} other {КНФ}}',
  },
  dominance: {
    en: 'Another way: striking needless rows and columns',
    ru: 'Другой путь: удаление лишних строк и столбцов',
  },
  columns: {
    en: 'A column is needless when it has all the marks of another (in brackets): {pairs}.',
    ru: 'Столбец лишний, если он содержит все метки другого (указан в скобках): {pairs}.',
  },
  rows: {
    en: 'A row is needless when another (in brackets) has all its marks and costs no more: {pairs}.',
    ru: 'Строка лишняя, если другая (указана в скобках) содержит все её метки и не дороже её: {pairs}.',
  },
  essential: {
    en: 'These cubes now hold the only mark of a column (in brackets), and join the cover: {pairs}.',
    ru: 'Эти кубы стали существенными для столбцов, указанных в скобках, и входят в покрытие: {pairs}.',
  },
  nothingNeedless: { en: 'No row or column is needless.', ru: 'Лишних строк и столбцов нет.' },
  allCovered: {
    en: 'No column is left. With the core, the cubes taken form a minimal cover: {cover}.',
    ru: 'Столбцов не осталось. Выбранные кубы вместе с ядром дают минимальное покрытие: {cover}.',
  },
  result: {
    en: 'The minimal {form, select, dnf {DNF} other {CNF}}',
    ru: '{form, select, dnf {МДНФ} other {МКНФ}}',
  },
  proven: {
    en: 'The minimal {form, select, dnf {DNF} other {CNF}} has {letters, plural, one {# letter} other {# letters}} in {terms, plural, one {# term} other {# terms}}.',
    ru: '{form, select, dnf {МДНФ} other {МКНФ}} содержит {letters, plural, one {# букву} few {# буквы} other {# букв}} в {terms, plural, one {# терме} other {# термах}}.',
  },
  unproven: {
    en: 'The shortest {form, select, dnf {DNF} other {CNF}} found has {letters, plural, one {# letter} other {# letters}} in {terms, plural, one {# term} other {# terms}}. It is right, but the search ran out of its budget, so it is not proven minimal.',
    ru: 'Самая короткая из найденных {form, select, dnf {ДНФ} other {КНФ}} содержит {letters, plural, one {# букву} few {# буквы} other {# букв}} в {terms, plural, one {# терме} other {# термах}}. Она верна, но бюджет поиска исчерпан, и её минимальность не доказана.',
  },
  alternatives: {
    en: 'There are {count} minimal covers of this price, and any of them will do.',
    ru: 'Минимальных покрытий такой цены — {count}; подходит любое.',
  },
  maps: { en: 'Karnaugh maps', ru: 'Карты Карно' },
  mapRule: {
    en: 'Each loop is a cube of the minimal cover. A loop may take in undefined cells and wrap around the edges of the map.',
    ru: 'Каждый контур — куб минимального покрытия. Контур может захватывать безразличные клетки и переходить через край карты.',
  },
  map: {
    en: 'The minimal {form, select, dnf {unit} other {zero}} cover of {name}',
    ru: 'Минимальное {form, select, dnf {единичное} other {нулевое}} покрытие функции {name}',
  },
});
