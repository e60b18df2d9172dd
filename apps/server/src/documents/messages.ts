import { defineMessages } from '@sintez/core/derivation';

export const designMessages = defineMessages('designs', {
  onlyAnswers: { en: 'A worksheet holds only answers.', ru: 'В рабочем листе есть только ответы.' },
  mark: {
    en: 'The mark is one of {marks}, not {mark}.',
    ru: 'Оценка может быть одной из: {marks}, а указано {mark}.',
  },
  sourceAndContent: {
    en: 'Give either “source” or “content”, not both.',
    ru: 'Укажите либо «source», либо «content», но не оба сразу.',
  },
  noText: {
    en: 'A document of this kind has no text. Give its “content”.',
    ru: 'У документа этого вида нет текста. Передайте его содержимое в «content».',
  },
  noReport: {
    en: 'A document of this kind has no report.',
    ru: 'Для документа этого вида отчёт не составляется.',
  },
});
