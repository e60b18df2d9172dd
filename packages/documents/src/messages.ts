import { defineMessages } from '@sintez/core/derivation';

export const messages = defineMessages('document', {
  tooManyParts: {
    en: 'One drawing holds at most {most, number} parts.',
    ru: 'В одном чертеже может быть не больше {most, number} элементов.',
  },
  damaged: {
    en: 'This is not a saved document of the right kind: “{field}” is missing or wrong.',
    ru: 'Это не сохранённый документ нужного вида: «{field}» отсутствует или содержит ошибку.',
  },
  newer: {
    en: 'This document was saved by a later release of Sintez, in format {version}. Update Sintez to open it.',
    ru: 'Документ сохранён более новой версией Sintez (формат {version}). Обновите Sintez, чтобы открыть его.',
  },
});
