import { defineMessages } from '@sintez/core/derivation';

export const gradebookMessages = defineMessages('gradebook', {
  title: { en: 'Gradebook', ru: 'Ведомость' },
  name: { en: 'Name', ru: 'ФИО' },
  email: { en: 'E-mail', ru: 'Эл. почта' },
  group: { en: 'Group', ru: 'Группа' },
  team: { en: 'Team', ru: 'Бригада' },
  assignment: { en: '{title} (out of {most, number})', ru: '{title} (из {most, number})' },
  total: { en: 'Total', ru: 'Сумма' },
});
