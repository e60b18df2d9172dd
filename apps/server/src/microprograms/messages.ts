import { defineMessages } from '@sintez/core/derivation';

export const microprogramMessages = defineMessages('microprogram-requests', {
  inputTwice: {
    en: 'The input “{name}” is given two values.',
    ru: 'Входу «{name}» задано два значения.',
  },
  traced: {
    en: 'A trace holds from 0 to {most, number} ticks.',
    ru: 'В трассе может быть от 0 до {most, number} тактов.',
  },
  until: { en: 'The predicate', ru: 'Предикат' },
  run: { en: 'The run', ru: 'Прогон' },
});
