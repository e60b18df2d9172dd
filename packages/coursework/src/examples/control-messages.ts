import { defineMessages } from '@sintez/core/derivation';

export const controlMessages = defineMessages('control-examples', {
  twelveStates: { en: 'Twelve states into five', ru: 'Из двенадцати состояний — пять' },
  twelveStatesText: {
    en: 'A Mealy automaton is minimised partition by partition, and then built on JK flip-flops.',
    ru: 'Автомат Мили минимизируется последовательными разбиениями и строится на JK-триггерах.',
  },
  partial: { en: 'A partial automaton', ru: 'Частичный автомат' },
  partialText: {
    en: 'Filling the dash with either output leaves three states. A closed cover needs only two.',
    ru: 'При любом доопределении прочерка остаётся три состояния, а замкнутое покрытие даёт два.',
  },
  asynchronous: { en: 'Race-free codes', ru: 'Противогоночное кодирование' },
  asynchronousText: {
    en: 'Pairs of transitions are decoupled, and the codes of seven states are then cut to three bits.',
    ru: 'Пары переходов развязываются, после чего коды семи состояний сокращаются до трёх разрядов.',
  },
  division: { en: 'The GSA of division', ru: 'ГСА операции деления' },
  divisionText: {
    en: 'Division without restoring the remainder: from a meaningful chart with shifts to a control circuit.',
    ru: 'Деление без восстановления остатка: от содержательной ГСА с распределением сдвигов до схемы автомата.',
  },
  automataText: {
    en: 'A study guide on automata theory, section 9',
    ru: 'Учебное пособие по теории автоматов, раздел 9',
  },
  microprogramText: {
    en: 'A textbook on microprogram automata, chapter {chapter}',
    ru: 'Учебник по микропрограммным автоматам, глава {chapter}',
  },
});
