import { defineMessages } from '@sintez/core/derivation';

export const synthesisMessages = defineMessages('syntheses', {
  effort: {
    en: 'The effort is a number from 0 to {most}, not {effort}.',
    ru: 'Глубина поиска — число от 0 до {most}, а указано {effort}.',
  },
  tooMany: {
    en: 'You have {most} syntheses under way. Wait for one to end, or cancel one.',
    ru: 'У вас уже запущено синтезов: {most}. Дождитесь окончания одного из них или отмените его.',
  },
});
