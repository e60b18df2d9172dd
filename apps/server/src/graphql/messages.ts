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

export const fieldNames = defineMessages('field', {
  personName: { en: 'The name', ru: 'Имя' },
  name: { en: 'The name', ru: 'Название' },
  title: { en: 'The title', ru: 'Название' },
  description: { en: 'The description', ru: 'Описание' },
  titlePage: { en: 'A line of the title page', ru: 'Строка титульного листа' },
  comment: { en: 'The comment', ru: 'Комментарий' },
  source: { en: 'The text', ru: 'Текст' },
});
