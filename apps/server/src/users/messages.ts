import { defineMessages } from '@sintez/core/derivation';

export const userMessages = defineMessages('users', {
  lastAdministrator: {
    en: 'This is the only administrator. Appoint another one first.',
    ru: 'Это единственный администратор. Сначала назначьте другого.',
  },
  appointed: {
    en: '{email} is an administrator. This link sets the account’s password once, within {days} days:',
    ru: '{email} — администратор. По этой ссылке можно один раз задать пароль; она действует {days, plural, one {# день} few {# дня} other {# дней}}:',
  },
});
