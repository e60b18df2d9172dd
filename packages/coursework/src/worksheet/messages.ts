import { defineMessages } from '@sintez/core/derivation';

export const messages = defineMessages('worksheet', {
  correct: { en: 'Right.', ru: 'Верно.' },
  empty: { en: 'Not answered yet.', ru: 'Ответа пока нет.' },
  follows: {
    en: 'This follows rightly from your answer to “{earlier}”, which has a slip. It costs nothing more.',
    ru: 'Это верно следует из вашего ответа в шаге «{earlier}», где есть ошибка. Второй раз она не учитывается.',
  },
  tooLong: {
    en: 'An answer has at most {most, number} characters.',
    ru: 'В ответе может быть не больше {most, number} символов.',
  },
  wrongSubject: {
    en: 'This template cannot be set on this kind of problem.',
    ru: 'Этот шаблон нельзя применить к задаче такого вида.',
  },
  emptyCells: {
    en: '{count, plural, one {# cell is} other {# cells are}} still empty.',
    ru: 'Осталось заполнить клеток: {count}.',
  },
});

/** The usual mistakes, as a dashboard lists them. */
export const mistakeNames = defineMessages('mistake', {
  'table-row': { en: 'A wrong row of the table', ru: 'Ошибка в строке таблицы' },
  'wrong-function': { en: 'A formula of another function', ru: 'Формула задаёт другую функцию' },
  'cnf-polarity': { en: 'Reversed polarity in a CNF', ru: 'В КНФ перепутаны инверсии' },
  inverted: { en: 'A lost or an extra inversion', ru: 'Потеряна или добавлена инверсия' },
  'helper-inverted': {
    en: 'A helper swapped with its inverse',
    ru: 'Вспомогательная функция перепутана с её инверсией',
  },
  'not-in-form': { en: 'Not in the form asked for', ru: 'Не та форма' },
  'not-implicant': { en: 'A cube that is not an implicant', ru: 'Куб не является импликантой' },
  'not-prime': { en: 'An implicant that is not prime', ru: 'Импликанта не простая' },
  'missed-cube': { en: 'A missed cube', ru: 'Пропущен куб' },
  'missed-prime': { en: 'A missed prime implicant', ru: 'Пропущена простая импликанта' },
  core: { en: 'A wrong core', ru: 'Неверное ядро' },
  uncovered: { en: 'A vertex left uncovered', ru: 'Вершина не покрыта' },
  redundant: { en: 'A redundant cube in a cover', ru: 'Лишний куб в покрытии' },
  'missed-cover': { en: 'A missed cover', ru: 'Пропущено покрытие' },
  'not-minimal': { en: 'Not minimal', ru: 'Результат не минимален' },
  basis: { en: 'A gate outside the basis', ru: 'Элемент не из заданного базиса' },
  'fan-in': { en: 'Too many inputs of a gate', ru: 'Превышено число входов элемента' },
  'fan-out': { en: 'Too many loads on a gate', ru: 'Превышена нагрузка на элемент' },
  phase: {
    en: 'An inverted input in a single-phase circuit',
    ru: 'Инверсный вход в схеме с однофазными входами',
  },
  cost: { en: 'A misstated cost', ru: 'Неверно указана цена' },
  delay: { en: 'A misstated delay', ru: 'Неверно указана задержка' },
  reaction: { en: 'A wrong reaction', ru: 'Неверная реакция' },
  level: { en: 'A wrong level of a gate', ru: 'Неверный уровень элемента' },
  'false-hazard': { en: 'A hazard where there is none', ru: 'Указан несуществующий риск сбоя' },
  'missed-hazard': { en: 'A missed hazard', ru: 'Пропущен риск сбоя' },
  'missed-fault': { en: 'A fault that the test does not show', ru: 'Тест не обнаруживает неисправность' },
  'spare-vector': { en: 'A spare vector in a test', ru: 'Лишний набор в тесте' },
  'missed-transition': { en: 'A missed transition', ru: 'Пропущен переход' },
  'two-transitions': { en: 'Two transitions on one input', ru: 'Два перехода по одному входу' },
  'not-equivalent': { en: 'An automaton that behaves otherwise', ru: 'Автомат ведёт себя иначе' },
  'merged-states': { en: 'Different states in one class', ru: 'Различимые состояния в одном классе' },
  'split-states': {
    en: 'Equivalent states in different classes',
    ru: 'Эквивалентные состояния в разных классах',
  },
  'stopped-early': { en: 'Partitioning stopped too early', ru: 'Разбиение не доведено до конца' },
  'missed-mark': { en: 'A missed mark', ru: 'Пропущена отметка' },
  'extra-mark': { en: 'A mark where no state is', ru: 'Лишняя отметка' },
  'same-mark': { en: 'Two states with one name', ru: 'Два состояния с одним именем' },
  'end-mark': { en: 'The start and the end marked differently', ru: 'Начало и конец отмечены по-разному' },
  'same-code': { en: 'Two states with one code', ru: 'Два состояния с одним кодом' },
  'code-length': { en: 'Codes of different lengths', ru: 'Коды разной длины' },
  'next-code': { en: 'A wrong code of the next state', ru: 'Неверный код следующего состояния' },
  excitation: { en: 'A wrong excitation', ru: 'Неверный сигнал возбуждения' },
  'swapped-inputs': { en: 'A flip-flop’s inputs swapped', ru: 'Перепутаны входы триггера' },
  'other-flip-flop': {
    en: 'Excitations of another type of flip-flop',
    ru: 'Возбуждение для триггера другого типа',
  },
  'output-equation': { en: 'A wrong equation of an output', ru: 'Неверное уравнение выхода' },
  register: { en: 'A wrong value of a register', ru: 'Неверное значение регистра' },
  ticks: { en: 'A wrong number of ticks', ru: 'Неверное число тактов' },
  'control-signal': { en: 'A wrong control signal', ru: 'Неверный управляющий сигнал' },
  'needed-signal': {
    en: 'A don’t-care where the value matters',
    ru: 'Существенное значение принято за безразличное',
  },
  'merged-conflict': { en: 'Conflicting signals in one column', ru: 'Несовместимые сигналы в одном столбце' },
  microcommand: { en: 'A wrong microcommand', ru: 'Неверная микрокоманда' },
  'next-address': { en: 'A wrong next address', ru: 'Неверный адрес перехода' },
  'late-test': { en: 'A condition tested in the wrong tick', ru: 'Условие проверяется не в том такте' },
  'rom-size': { en: 'A wrong size of the ROM', ru: 'Неверный объём ПЗУ' },
});

export const templateNames = defineMessages('template', {
  'part-1': {
    en: 'Combinational circuits, part 1: one function',
    ru: 'Комбинационные схемы, часть 1: одна функция',
  },
  'part-2': {
    en: 'Combinational circuits, part 2: an arithmetic unit',
    ru: 'Комбинационные схемы, часть 2: арифметический узел',
  },
  analysis: { en: 'Analysis of a circuit', ru: 'Анализ схемы' },
  automaton: { en: 'Abstract automaton', ru: 'Абстрактный автомат' },
  gsa: { en: 'GSA to Mealy and Moore automata', ru: 'Автоматы Мили и Мура по ГСА' },
  microprogram: {
    en: 'Microprogram: control signals and ROM',
    ru: 'Микропрограмма: управляющие сигналы и ПЗУ',
  },
  specification: { en: 'A circuit to a specification', ru: 'Схема по заданной функции' },
});
