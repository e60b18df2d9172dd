import { defineMessages } from '@sintez/core/derivation';

export const messages = defineMessages('function', {
  output: { en: 'Minimising {name}', ru: 'Минимизация функции {name}' },
});
