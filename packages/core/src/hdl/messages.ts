import { defineMessages } from '../derivation/message.ts';

export const messages = defineMessages('hdl', {
  unknownStart: {
    en: 'With all inputs at 0 some flip-flops have no definite state, so there are no answers to check. Correct the circuit, or save a test of your own.',
    ru: 'При нулях на всех входах состояние некоторых триггеров не определено, поэтому эталонных ответов нет. Исправьте схему или сохраните свой тест.',
  },
  longWalk: {
    en: 'A test bench has at most {most, number} steps.',
    ru: 'В тесте может быть не больше {most, number} шагов.',
  },
});
