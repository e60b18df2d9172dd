import { defineMessages } from '../derivation/message.ts';

export const encodingNames = defineMessages('encoding-name', {
  given: {
    en: 'Given codes',
    ru: 'Заданные коды',
  },
  binary: {
    en: 'Binary, in order',
    ru: 'Двоичное, по порядку',
  },
  frequency: {
    en: 'By frequency',
    ru: 'Частотное',
  },
  switching: {
    en: 'Fewest switches',
    ru: 'Эвристическое',
  },
  adjacent: {
    en: 'Adjacent',
    ru: 'Соседнее',
  },
  'one-hot': {
    en: 'One-hot',
    ru: 'Унитарное',
  },
  'race-free': {
    en: 'Race-free',
    ru: 'Противогоночное',
  },
  sequential: {
    en: 'Sequential',
    ru: 'Последовательное',
  },
  best: {
    en: 'Fewest terms',
    ru: 'По числу конъюнкций',
  },
});

export const messages = defineMessages('encoding', {
  manyStates: {
    en: 'This method takes at most {most, number} states, and the automaton has {count, number}.',
    ru: 'Для этого метода число состояний должно быть не больше {most, number}, а у автомата их {count, number}.',
  },
  manyTransitions: {
    en: 'This method takes at most {most, number} transitions, and the automaton has {count, number}.',
    ru: 'Для этого метода число переходов должно быть не больше {most, number}, а у автомата их {count, number}.',
  },
  manyCells: {
    en: 'For this method the rows of the table times its inputs and outputs must be at most {most, number}, and the automaton has {count, number}.',
    ru: 'Для этого метода произведение числа строк таблицы на число входов и выходов должно быть не больше {most, number}, а у автомата оно равно {count, number}.',
  },
  longText: {
    en: 'The list of codes is longer than {most, number} characters.',
    ru: 'Список кодов длиннее {most, number} знаков.',
  },
  badEntry: {
    en: '“{text}” is not a state with its code. Write them as in a1=00, a2=01, and put a name with spaces in double quotes.',
    ru: '«{text}» — не состояние с кодом. Пишите так: a1=00, a2=01; имя с пробелами берите в двойные кавычки.',
  },
  badCode: {
    en: 'The code of “{state}” is “{code}”. A code is made of the digits 0 and 1.',
    ru: 'Код состояния «{state}» — «{code}». Код должен состоять из цифр 0 и 1.',
  },
  longCode: {
    en: 'The code of “{state}” is longer than {most} bits.',
    ru: 'Код состояния «{state}» длиннее {most} разрядов.',
  },
  namedTwice: {
    en: 'The state “{state}” is given a code twice.',
    ru: 'Код состояния «{state}» задан дважды.',
  },
  missing: {
    en: '{count, plural, =1 {This state has} other {These # states have}} no code: {states}.',
    ru: '{count, plural, =1 {Не задан код состояния} other {Не заданы коды состояний (всего #)}}: {states}.',
  },
  uneven: {
    en: 'All codes must have one length, but “{first}” has {firstCode} and “{state}” has {code}.',
    ru: 'Все коды должны быть одной длины, но у «{first}» код {firstCode}, а у «{state}» — {code}.',
  },
  repeated: {
    en: 'The states “{first}” and “{state}” have the same code, {code}.',
    ru: 'У состояний «{first}» и «{state}» один и тот же код {code}.',
  },
  oddCycle: {
    en: 'No adjacent coding exists: the graph has a cycle of {count} states, {states}. Each step changes one bit, so only an even number of steps can bring a code back.',
    ru: 'Соседнее кодирование невозможно: в графе есть цикл с нечётным числом вершин ({count}): {states}. Каждый шаг меняет один разряд, поэтому вернуться к исходному коду можно только за чётное число шагов.',
  },
  threeBetween: {
    en: 'No adjacent coding exists: the three states {states} lie between {first} and {second}, but two codes have at most two neighbours in common.',
    ru: 'Соседнее кодирование невозможно: между {first} и {second} лежат три состояния {states}, а общих соседей у двух кодов не больше двух.',
  },
  noAdjacent: {
    en: 'No adjacent coding exists. The graph has no odd cycle and no two states with three between them, but a complete search finds no codes of any length.',
    ru: 'Соседнее кодирование невозможно. В графе нет ни нечётных циклов, ни двух состояний с тремя между ними, но полный перебор не находит кодов никакой длины.',
  },
  undecided: {
    en: 'The search found no adjacent codes of up to {most} bits within its budget. They may still exist. Try race-free codes.',
    ru: 'За отведённое число шагов перебор не нашёл соседних кодов длиной до {most} разрядов. Возможно, они существуют. Попробуйте противогоночное кодирование.',
  },
  longRaceFree: {
    en: 'Race-free codes would be longer than {most} bits. Use double memory instead.',
    ru: 'Противогоночные коды получаются длиннее {most} разрядов. Используйте двойную память.',
  },
});
