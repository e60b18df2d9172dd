import { defineMessages } from '@sintez/core/derivation';

export const designMessages = defineMessages('designs', {
  mark: {
    en: 'The mark is one of {marks}, not {mark}.',
    ru: 'Оценка может быть одной из: {marks}, а указано {mark}.',
  },
});
