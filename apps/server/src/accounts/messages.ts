import { defineMessages } from '@sintez/core/derivation';

export const accountMessages = defineMessages('accounts', {
  badEmail: { en: '“{email}” is not an e-mail address.', ru: '«{email}» — не адрес электронной почты.' },
  missingField: {
    en: 'The request must be JSON with the string “{field}”.',
    ru: 'Запрос должен быть в формате JSON и содержать строку «{field}».',
  },
  emailTaken: {
    en: 'There is already an account with this address. Sign in, or ask the administrator for a reset link.',
    ru: 'Учётная запись с таким адресом уже есть. Войдите или попросите у администратора ссылку для сброса пароля.',
  },
  wrongCredentials: { en: 'The address or the password is wrong.', ru: 'Неверный адрес или пароль.' },
  wrongPassword: { en: 'The current password is wrong.', ru: 'Текущий пароль указан неверно.' },
  passwordLength: {
    en: 'A password has from {least} to {most} characters.',
    ru: 'В пароле должно быть от {least} до {most} знаков.',
  },
  badResetLink: {
    en: 'This link has expired or has been used. Ask the administrator for a new one.',
    ru: 'Ссылка устарела или уже использована. Попросите у администратора новую.',
  },
  tooManyAttempts: {
    en: 'Too many attempts. Try again in {minutes, plural, one {a minute} other {# minutes}}.',
    ru: 'Слишком много попыток. Повторите через {minutes, plural, one {# минуту} few {# минуты} other {# минут}}.',
  },
  youAreBlocked: {
    en: 'This account is blocked. Ask the administrator.',
    ru: 'Учётная запись заблокирована. Обратитесь к администратору.',
  },
  blocked: {
    en: 'The account {email} is blocked. Unblock it first.',
    ru: 'Учётная запись {email} заблокирована. Сначала разблокируйте её.',
  },
});
