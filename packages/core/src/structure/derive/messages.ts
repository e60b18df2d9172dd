import { defineMessages } from '../../derivation/message.ts';

export const messages = defineMessages('structural', {
  title: { en: 'Structural synthesis on {type} flip-flops', ru: 'Структурный синтез на {type}-триггерах' },
  flipFlop: { en: 'The inputs of a {type} flip-flop', ru: 'Таблица входов {type}-триггера' },
  nextState: { en: 'Next {name}', ru: 'Следующее {name}' },
  letters: { en: 'The codes of the letters', ru: 'Коды входных и выходных сигналов' },
  letter: { en: 'Letter', ru: 'Сигнал' },
  bits: { en: 'Bits', ru: 'Разряды' },
  code: { en: 'Code', ru: 'Код' },
  coded: { en: 'The coded table', ru: 'Кодированная таблица переходов и выходов' },
  codedRule: {
    en: 'Each row of the coded table gives the inputs that take the flip-flops to the next code. Codes that never occur are don’t-cares.',
    ru: 'В каждой строке кодированной таблицы записаны сигналы, переводящие триггеры в следующий код. На неиспользуемых кодах функции не определены.',
  },
  map: { en: 'The map of {name}', ru: 'Карта Карно функции {name}' },
  equations: { en: 'Equations', ru: 'Функции возбуждения и выходов' },
  table: { en: 'The reverse structural table', ru: 'Обратная структурная таблица' },
  tableWithNodes: {
    en: 'The reverse structural table with nodes',
    ru: 'Обратная структурная таблица с узлами',
  },
  required: { en: 'Excitations', ru: 'Функции возбуждения' },
  same: { en: 'the same', ru: 'то же' },
  sums: {
    en: 'Each function is the sum of the rows that it is written in. A term that several functions have is built once.',
    ru: 'Каждая функция — дизъюнкция строк, в которых она записана. Терм, общий для нескольких функций, строится один раз.',
  },
  decoder: { en: 'The decoder gives:', ru: 'Выходы дешифратора:' },
  shiftRegister: {
    en: 'The codes are one-hot, so each flip-flop is the signal of its state, and no decoder is needed. The 1 moves along as in a shift register.',
    ru: 'Коды унитарные, поэтому выход триггера и есть сигнал состояния, и дешифратор не нужен. Единица перемещается, как в регистре сдвига.',
  },
  counter: {
    en: 'The state is kept in a counter. On a transition to the next code {count} adds 1. On any other {load} loads the code from {data}.',
    ru: 'Состояние хранится в счётчике. При переходе к следующему коду сигнал {count} прибавляет единицу. При остальных переходах сигнал {load} загружает код со входов {data}.',
  },
  'pre-decoder': {
    en: 'The two halves of the code are decoded apart, and each term takes one signal from each. The index of a signal is its half in octal.',
    ru: 'Две половины кода дешифрируются отдельно, и в каждый терм входит по сигналу от каждой. Индекс сигнала — восьмеричная запись его половины.',
  },
  completed: {
    en: 'All transitions into one state may give the same excitations, since an extra one only confirms a flip-flop’s value. They are then taken from one OR.',
    ru: 'На всех переходах в одно состояние можно выдавать одни и те же функции возбуждения: лишняя лишь подтверждает состояние триггера. Тогда они снимаются с одной схемы ИЛИ.',
  },
  nodes: {
    en: 'Where paths meet at a condition, they are joined by one OR, and the paths on from that node are built once.',
    ru: 'Пути, сходящиеся на входе условной вершины, объединяются схемой ИЛИ, и пути из этого узла строятся один раз.',
  },
  up: {
    en: 'A part of m letters that n terms of one sum have is taken out of brackets. It saves W = m(n − 1) + r − 2 inputs, and 1 more if all terms have it; r terms are left with one letter.',
    ru: 'Часть из m букв, общая для n термов одной функции, выносится за скобки. Выигрыш W = m(n − 1) + r − 2, и ещё 1, если она входит во все термы; в r термах остаётся по одной букве.',
  },
  down: {
    en: 'The m inputs that n gates of one kind have in common get a gate of their own. It saves W = m(n − 1) − n + r inputs; r gates have no other input.',
    ru: 'Для m входов, общих у n однотипных элементов, строится отдельный элемент. Выигрыш W = m(n − 1) − n + r; у r элементов других входов нет.',
  },
  extractions: { en: 'The common parts', ru: 'Общие части' },
  common: { en: 'Common part', ru: 'Общая часть' },
  noGain: {
    en: 'It saves nothing here, and is not used.',
    ru: 'Здесь это не даёт выигрыша и не применяется.',
  },
  manyEquations: {
    en: 'There are {count, number} equations, too many to show.',
    ru: 'Уравнения не приводятся, их {count, number}.',
  },
  cost: {
    en: 'Cost {total}: logic {logic}, inverters {inverters}, decoder {decoder}, memory {memory}.',
    ru: 'Цена {total}: логика — {logic}, инверторы — {inverters}, дешифратор — {decoder}, память — {memory}.',
  },
  costs: { en: 'The cost after each step', ru: 'Цена после каждого шага' },
  step: { en: 'Step', ru: 'Шаг' },
  logic: { en: 'Logic', ru: 'Логика' },
  inverters: { en: 'Inverters', ru: 'Инверторы' },
  decoderCost: { en: 'Decoder', ru: 'Дешифратор' },
  memory: { en: 'Memory', ru: 'Память' },
  total: { en: 'Total', ru: 'Всего' },
  circuit: { en: 'The circuit', ru: 'Схема' },
  drawing: {
    en: 'The circuit of the automaton on {type} flip-flops',
    ru: 'Схема автомата на {type}-триггерах',
  },
  optimised: { en: 'The cheapest circuit found', ru: 'Самая дешёвая найденная схема' },
  proven: {
    en: 'The gates have {gates} inputs, and with the flip-flops’ the cost is {total}. The delay is {delay}. The circuit was checked against the automaton in every reachable state, on every input.',
    ru: 'Цена комбинационной части по Квайну — {gates}, вместе со входами триггеров — {total}. Задержка — {delay}. Схема сверена с автоматом во всех достижимых состояниях на всех входных наборах.',
  },
});
