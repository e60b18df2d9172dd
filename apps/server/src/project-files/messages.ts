import { defineMessages } from '@sintez/core/derivation';

export const projectFileMessages = defineMessages('projectFile', {
  tooLarge: {
    en: 'A project file may take up to {megabytes} MB and hold up to {documents, number} documents. This one is larger.',
    ru: 'Файл проекта может занимать до {megabytes} МБ и содержать до {documents, number} документов. Этот файл больше.',
  },
  tooLargeToExport: {
    en: 'The project does not fit in a file of {megabytes} MB and {documents, number} documents. Leave out its automatic versions, or delete some documents.',
    ru: 'Проект не помещается в файл ({megabytes} МБ, документов: {documents, number}). Не включайте автоматические версии или удалите часть документов.',
  },
  notJson: {
    en: 'The file is not JSON, or is cut short. Choose a file that Sintez exported.',
    ru: 'Файл не в формате JSON или обрезан. Выберите файл, экспортированный из Sintez.',
  },
  brokenJson: {
    en: 'The file is damaged or cut short: its JSON breaks at line {line}, column {column}.',
    ru: 'Файл повреждён или обрезан: ошибка JSON в строке {line}, столбце {column}.',
  },
  otherFormat: {
    en: 'This is not a Sintez project file: its “format” must be “{format}”.',
    ru: 'Это не файл проекта Sintez: в поле «format» должно быть «{format}».',
  },
  newer: {
    en: 'This file was written by a later release of Sintez, in format {version}. Update Sintez to import it.',
    ru: 'Файл создан более новой версией Sintez (формат {version}). Обновите Sintez, чтобы импортировать его.',
  },
  at: { en: 'In the project file, at {path}: {problem}', ru: 'Ошибка в файле проекта, {path}: {problem}' },
  openThreads: {
    en: 'A document may have up to {most} open threads.',
    ru: 'В документе может быть не больше {most} открытых обсуждений.',
  },
  sameId: { en: 'Two documents have the id “{id}”.', ru: 'У двух документов один идентификатор «{id}».' },
});
