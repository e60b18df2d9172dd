import { defineMessages } from '@sintez/core/derivation';

export const messages = defineMessages('document', {
  tooManyParts: {
    en: 'One drawing holds at most {most, number} parts.',
    ru: 'В одном чертеже может быть не больше {most, number} элементов.',
  },
  tooManyVertices: {
    en: 'One GSA holds at most {most, number} vertices.',
    ru: 'В одной ГСА может быть не больше {most, number} вершин.',
  },
  tooManyLabels: {
    en: 'A vertex or a shift lists at most {most, number} operations or conditions.',
    ru: 'В вершине или сдвиге может быть не больше {most, number} микроопераций или условий.',
  },
  longLabel: {
    en: '“{text}…” is too long: an operation or a condition has at most {most, number} characters.',
    ru: '«{text}…» — слишком длинная запись: в микрооперации или условии может быть не больше {most, number} знаков.',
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
