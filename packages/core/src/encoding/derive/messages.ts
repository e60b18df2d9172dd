import { defineMessages } from '../../derivation/message.ts';

export const messages = defineMessages('encoding-steps', {
  title: {
    en: 'Encoding of the states',
    ru: 'Кодирование состояний',
  },
  state: {
    en: 'State',
    ru: 'Состояние',
  },
  code: {
    en: 'Code',
    ru: 'Код',
  },
  letter: {
    en: 'Letter',
    ru: 'Сигнал',
  },
  codes: {
    en: 'Codes of the states',
    ru: 'Коды состояний',
  },
  graph: {
    en: 'The graph with its codes',
    ru: 'Граф автомата с кодами состояний',
  },
  result: {
    en: 'States: {states}. Flip-flops: <m>R</m> = {bits}; the least possible is {least}.',
    ru: 'Состояний: {states}. Элементов памяти: <m>R</m> = {bits}; наименьшее возможное число — {least}.',
  },
  given: {
    en: 'The codes are given. They have one length, and no two are the same.',
    ru: 'Коды заданы. Их длина одинакова, и среди них нет совпадающих.',
  },
  spare: {
    en: 'The automaton has no such states, so their codes are not used: {states}.',
    ru: 'Таких состояний в автомате нет, и их коды не использованы: {states}.',
  },
  binary: {
    en: 'The states are numbered in order from 0, and each number is written in binary.',
    ru: 'Состояния нумеруются по порядку с нуля; код состояния — двоичная запись его номера.',
  },
  oneHot: {
    en: 'Each state has a flip-flop of its own, which holds 1 only in that state. No decoder is needed.',
    ru: 'Каждому состоянию отводится свой триггер, который хранит 1 только в этом состоянии. Дешифратор не нужен.',
  },
  frequency: {
    en: 'The inputs of D flip-flops repeat the next code. So the more transitions <m>N</m> enter a state, the fewer ones its code gets.',
    ru: 'Функции возбуждения D-триггеров повторяют код состояния перехода. Поэтому чем больше число <m>N</m> переходов в состояние, тем меньше единиц в его коде.',
  },
  byEntries: {
    en: 'States by the number of transitions into them',
    ru: 'Состояния по убыванию числа переходов в них',
  },
  outputs: {
    en: 'The more often an output letter occurs, the fewer ones its code gets.',
    ru: 'Чем чаще вырабатывается выходной сигнал, тем меньше единиц в его коде.',
  },
  output: {
    en: 'Codes of the output letters',
    ru: 'Коды выходных сигналов',
  },
  mark: {
    en: 'Codes of the letters that mark the states',
    ru: 'Коды выходных сигналов, отмечающих состояния',
  },
  sequential: {
    en: 'A counter goes to the next code on one signal, and must be loaded for any other. So the states are joined in chains along the arcs with most transitions, and each chain gets consecutive codes.',
    ru: 'Счётчик переходит к следующему коду по одному сигналу, а любой другой код в него нужно загружать. Поэтому состояния объединяются в цепочки по дугам с наибольшим числом переходов, и каждая цепочка получает последовательные коды.',
  },
  chains: {
    en: 'Chains of states',
    ru: 'Цепочки состояний',
  },
  chain: {
    en: 'Chain',
    ru: 'Цепочка',
  },
  counted: {
    en: 'Transitions that count: {counted}. Transitions that load: {loaded}.',
    ru: 'Переходов по счёту: {counted}. Переходов с загрузкой: {loaded}.',
  },
  adjacent: {
    en: 'States that an arc joins get codes that differ in one bit. One flip-flop switches at a time, so there are no races.',
    ru: 'Состояния, связанные дугой, получают коды, различающиеся одним разрядом. На каждом переходе переключается один триггер, поэтому состязаний нет.',
  },
  shortest: {
    en: 'The graph has no odd cycle, and no two states with three between them. A search gives these codes; no shorter adjacent codes exist.',
    ru: 'В графе нет нечётных циклов и нет двух состояний, между которыми лежат три. Перебор даёт следующие коды; более коротких соседних кодов не существует.',
  },
  maybeShorter: {
    en: 'The graph has no odd cycle, and no two states with three between them. A search gives these codes; the search for shorter ones ran out of steps.',
    ru: 'В графе нет нечётных циклов и нет двух состояний, между которыми лежат три. Перебор даёт следующие коды; перебор более коротких кодов не был доведён до конца.',
  },
  obstacle: {
    en: 'What prevents an adjacent coding',
    ru: 'Что мешает соседнему кодированию',
  },
});
