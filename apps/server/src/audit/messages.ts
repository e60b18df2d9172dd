import { defineMessages } from '@sintez/core/derivation';

export const auditMessages = defineMessages('audit', {
  sourceOrFile: {
    en: 'Give either a source or a file.',
    ru: 'Укажите либо источник, либо файл.',
  },
  notBase64: { en: 'The file is not in base64.', ru: 'Файл передан не в base64.' },
  tooLarge: {
    en: 'A table of variants may take at most 1 MB.',
    ru: 'Таблица вариантов может занимать не больше 1 МБ.',
  },
});
