import { defineMessages } from '@sintez/core/derivation';

export const reportMessages = defineMessages('report-requests', {
  students: {
    en: 'A title page has room for {most} students, not {count}.',
    ru: 'На титульном листе помещается не больше {most} студентов, а указано {count}.',
  },
});
