import { defineMessages } from '@sintez/core/derivation';

export const apiMessages = defineMessages('api', {
  internal: {
    en: 'Something went wrong on the server. Try again; if it persists, tell the administrator.',
    ru: 'На сервере произошла ошибка. Повторите попытку; если это не поможет, сообщите администратору.',
  },
  foreignOrigin: {
    en: 'This request came from a page of another site.',
    ru: 'Запрос отправлен со страницы другого сайта.',
  },
  notJson: {
    en: 'The body of the request is not JSON.',
    ru: 'Тело запроса записано не в формате JSON.',
  },
  pageSize: {
    en: 'A page holds from 1 to {most} items, not {first}.',
    ru: 'Размер страницы должен быть от 1 до {most}, а указано {first}.',
  },
  cursor: {
    en: '“after” must be the endCursor of an earlier page.',
    ru: 'В «after» нужно передать endCursor предыдущей страницы.',
  },
  nullCharacter: {
    en: '“{argument}” holds the character U+0000, which cannot be stored.',
    ru: 'В «{argument}» есть символ U+0000, который нельзя сохранить.',
  },
  empty: { en: '{field} cannot be empty.', ru: 'Заполните поле «{field}».' },
  tooLong: {
    en: '{field} is too long: {length, number} characters, and the limit is {most, number}.',
    ru: 'В поле «{field}» слишком много знаков: {length, number} при пределе {most, number}.',
  },
});

export const limitMessages = defineMessages('limits', {
  body: {
    en: 'The request is larger than {megabytes} MB.',
    ru: 'Запрос больше {megabytes} МБ.',
  },
  characters: {
    en: 'The operation is longer than {most, number} characters. Pass long texts as variables.',
    ru: 'В операции больше {most, number} знаков. Передавайте длинные тексты в переменных.',
  },
  tokens: {
    en: 'The operation has more than {most, number} tokens. Pass large values as variables.',
    ru: 'В операции больше {most, number} лексем. Передавайте большие значения в переменных.',
  },
  nesting: {
    en: 'The brackets, fragments or variables of the operation are nested more than {most} deep.',
    ru: 'Глубина вложенности скобок, фрагментов или переменных в операции больше {most}.',
  },
  depth: {
    en: 'The operation is {count} fields deep, and the limit is {most}.',
    ru: 'Глубина вложенности полей в операции — {count} при пределе {most}.',
  },
  fields: {
    en: 'With its fragments written out, the operation has more than {most, number} fields.',
    ru: 'Если раскрыть фрагменты, в операции больше {most, number} полей.',
  },
  aliases: {
    en: 'The operation has {count, number} aliases, and the limit is {most}.',
    ru: 'Псевдонимов в операции — {count, number} при пределе {most}.',
  },
  cost: {
    en: 'The operation would cost about {count, number}, and the limit is {most, number}. Ask for smaller pages, or nest fewer lists.',
    ru: 'Ожидаемая стоимость операции — {count, number} при пределе {most, number}. Уменьшите страницы или вложенность списков.',
  },
  answer: {
    en: 'The answer is too large: its cost passed {most, number}. Ask for it in parts.',
    ru: 'Ответ слишком велик: его стоимость превысила {most, number}. Запросите его по частям.',
  },
  allowance: {
    en: 'Your account has asked for too much in a short time. Wait a few seconds, and try again.',
    ru: 'От вашей учётной записи пришло слишком много запросов. Подождите несколько секунд и повторите.',
  },
  // The reason for closing a socket has room for 123 bytes.
  messageRate: {
    en: 'More than {perSecond} messages a second.',
    ru: 'Больше {perSecond} сообщений в секунду.',
  },
  operations: {
    en: 'This socket has {most} subscriptions already. End one first.',
    ru: 'В этом соединении уже {most} подписок. Сначала завершите одну из них.',
  },
  sockets: {
    en: 'Your account has {most} connections open. Close some tabs.',
    ru: 'У вашей учётной записи уже {most} открытых соединений. Закройте лишние вкладки.',
  },
});

export const fieldNames = defineMessages('field', {
  personName: { en: 'The name', ru: 'Имя' },
  name: { en: 'The name', ru: 'Название' },
  title: { en: 'The title', ru: 'Название' },
  description: { en: 'The description', ru: 'Описание' },
  titlePage: { en: 'A line of the title page', ru: 'Строка титульного листа' },
  comment: { en: 'The comment', ru: 'Комментарий' },
  source: { en: 'The text', ru: 'Текст' },
});
