import { defineMessages } from '@sintez/core/derivation';

export const messages = defineMessages('workReport', {
  task: { en: 'The task', ru: 'Задание' },
  circuit: { en: 'The given circuit', ru: 'Заданная схема' },
  chart: { en: 'The given GSA', ru: 'Заданная ГСА' },
  noAnswer: { en: 'This step is not done.', ru: 'Этот этап не выполнен.' },
  figures: { en: 'Cost and delay: {cost}, {delay}.', ru: 'Цена по Квайну и задержка: {cost}, {delay}.' },
});
