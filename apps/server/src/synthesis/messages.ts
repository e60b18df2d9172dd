import { defineMessages } from '@sintez/core/derivation';

export const synthesisMessages = defineMessages('syntheses', {
  effort: {
    en: 'The effort is a number from 0 to {most}, not {effort}.',
    ru: 'Глубина поиска — число от 0 до {most}, а указано {effort}.',
  },
  seed: {
    en: 'The seed is a whole number from 0, not {seed}.',
    ru: 'Начальное число поиска — целое число от 0, а указано {seed}.',
  },
});
