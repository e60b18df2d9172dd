import { defineMessages } from '@sintez/core/derivation';

export const messages = defineMessages('coursework-report', {
  title: {
    en: '{outputs, plural, =1 {Synthesis of combinational circuits} other {Synthesis of multi-output combinational circuits}}',
    ru: '{outputs, plural, =1 {Синтез комбинационных схем} other {Синтез многовыходных комбинационных схем}}',
  },
  analysis: { en: 'Analysis of a combinational circuit', ru: 'Анализ комбинационной схемы' },
  subtitle: { en: 'Coursework', ru: 'Курсовая работа' },
});
