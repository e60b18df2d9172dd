import { defineMessages } from '@sintez/core/derivation';

export const threadMessages = defineMessages('threads', {
  onePlace: {
    en: 'A thread has one place: give only one of “line”, “pin” and “partId”.',
    ru: 'У обсуждения одно место: укажите только одно из «line», «pin» и «partId».',
  },
  nameWithoutPart: {
    en: '“partName” needs “partId”.',
    ru: 'Вместе с «partName» нужно указать «partId».',
  },
  noText: {
    en: 'This document has no lines. Comment on a part, or on the whole document.',
    ru: 'В этом документе нет строк. Прокомментируйте элемент или весь документ.',
  },
  noLine: {
    en: 'Line {line} is blank or absent: the text ends at line {last}.',
    ru: 'Строка {line} пуста или отсутствует: последняя строка текста — {last}.',
  },
  badPin: {
    en: '“pin” is not the pin of a line. To give a line by its number, use “line”.',
    ru: 'В «pin» передана не привязка к строке. Чтобы указать номер строки, используйте «line».',
  },
  noPart: {
    en: 'This document has no part with the id “{id}”.',
    ru: 'В этом документе нет элемента с идентификатором «{id}».',
  },
  tooManyThreads: {
    en: 'A document can have {most} open threads. Resolve some first.',
    ru: 'Открытых обсуждений в документе может быть не больше {most}. Сначала завершите некоторые.',
  },
  tooManyComments: {
    en: 'A thread holds {most} comments. Start a new one.',
    ru: 'Комментариев в обсуждении может быть не больше {most}. Начните новое.',
  },
});
