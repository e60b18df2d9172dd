import { defineMessages } from '@sintez/core/derivation';

export const policyMessages = defineMessages('policy', {
  notSignedIn: {
    en: 'Sign in first, or send a valid API token.',
    ru: 'Сначала войдите в систему или передайте действующий токен API.',
  },
  notFound: {
    en: 'This does not exist, or you have no access to it.',
    ru: 'Такой записи нет, либо у вас нет к ней доступа.',
  },
  noSolver: {
    en: 'This assignment does not allow the solver, so only circuits can be drawn here, and nothing is worked out from them.',
    ru: 'В этом задании решатель закрыт: здесь можно только рисовать схемы, а анализ и синтез недоступны.',
  },
  forbidden: { en: 'Your role does not allow this.', ru: 'Ваша роль не позволяет это сделать.' },
});
