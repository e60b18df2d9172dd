import { defineMessages } from '@sintez/core/derivation';

export const messages = defineMessages('control', {
  automaton: { en: 'The automaton', ru: 'Исходный автомат' },
  manyPaths: {
    en: 'The GSA has too many transition paths to list. Its circuit is built from the table with nodes, with binary, one-hot or given codes.',
    ru: 'В ГСА слишком много путей перехода, чтобы их перечислить. Схема строится по таблице с узлами при двоичном, унитарном или заданном кодировании.',
  },
  needsOneHot: {
    en: 'A shift register needs one-hot codes.',
    ru: 'Для регистра сдвига нужно унитарное кодирование.',
  },
  noCircuit: { en: 'No circuit', ru: 'Схема не построена' },
  comparison: {
    en: 'Models, flip-flops and encodings compared',
    ru: 'Сравнение моделей, триггеров и способов кодирования',
  },
  comparisonRule: {
    en: 'A cost counts the inputs of the gates and of the flip-flops. Every circuit was checked against its automaton. A Moore automaton gives each output a tick later than a Mealy one.',
    ru: 'В цену входят входы логических элементов и триггеров. Каждая схема сверена со своим автоматом. Автомат Мура выдаёт каждый сигнал на такт позже автомата Мили.',
  },
  model: { en: 'Model', ru: 'Модель' },
  flipFlop: { en: 'Flip-flop', ru: 'Триггер' },
  encoding: { en: 'Encoding', ru: 'Кодирование' },
  states: { en: 'States', ru: 'Состояний' },
  flipFlops: { en: 'Bits', ru: 'Разрядов' },
  textbook: { en: 'Textbook', ru: 'По учебнику' },
  best: { en: 'Best found', ru: 'Лучшая' },
  delay: { en: 'Its delay', ru: 'Её задержка' },
  cheapest: {
    en: 'The cheapest costs {cost}: {model}, {flipFlop} flip-flops, encoding “{encoding}”.',
    ru: 'Наименьшая цена — {cost}: {model}, {flipFlop}-триггеры, кодирование «{encoding}».',
  },
  codes: { en: 'The codes of the states: {codes}.', ru: 'Коды состояний: {codes}.' },
  machineTitle: { en: 'Synthesis of a finite automaton', ru: 'Синтез конечного автомата' },
  chartTitle: {
    en: 'Synthesis of a microprogram automaton from a GSA',
    ru: 'Синтез микропрограммного автомата по ГСА',
  },
});
