import { defineMessages } from '../derivation/message.ts';

export const messages = defineMessages('structure', {
  badCodes: {
    en: 'Each state needs a code of its own, of 0s and 1s, and all codes must be equally long.',
    ru: 'Каждому состоянию нужен свой код из нулей и единиц, и все коды должны быть одной длины.',
  },
  tooWide: {
    en: 'The canonical method takes at most {most} inputs and flip-flops together, and there are {bits}. Use the structural table.',
    ru: 'В каноническом методе входов и триггеров вместе может быть не больше {most}, а здесь их {bits}. Выберите синтез по структурной таблице.',
  },
  tooLong: {
    en: 'A circuit is built for at most {most, number} transitions, and there are {rows, number}.',
    ru: 'Схема строится, если переходов не больше {most, number}, а здесь их {rows, number}.',
  },
  unproven: {
    en: 'The circuit is too large to be checked against its automaton, so it is not given.',
    ru: 'Схема слишком велика, чтобы сверить её с автоматом, поэтому она не выдаётся.',
  },
});

export const savingNames = defineMessages('saving', {
  'pre-decoder': { en: 'Pre-decoder', ru: 'Преддешифратор' },
  completed: { en: 'Completed excitations', ru: 'Доопределение функций возбуждения' },
  nodes: { en: 'Nodes', ru: 'Узлы' },
  up: { en: 'Factoring up', ru: 'Вынесение вверх' },
  down: { en: 'Factoring down', ru: 'Вынесение вниз' },
});

export const structureNames = defineMessages('structure-method', {
  canonical: { en: 'Canonical method', ru: 'Канонический метод' },
  table: { en: 'Structural table', ru: 'Структурная таблица' },
  counter: { en: 'Counter as memory', ru: 'Память на счётчике' },
});
