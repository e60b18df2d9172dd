import { defineMessages } from '../derivation/message.ts';

export const messages = defineMessages('conditions', {
  tooComplex: {
    en: 'The conditions are too entangled to be worked out in the memory allowed.',
    ru: 'Условия слишком сложны: для их разбора не хватает отведённой памяти.',
  },
});
