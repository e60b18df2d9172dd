import { defineMessages } from '@sintez/core/derivation';

export const demoMessages = defineMessages('demo', {
  course: { en: 'Demo course', ru: 'Демонстрационный курс' },
  instructor: { en: 'Demo instructor', ru: 'Демо-преподаватель' },
  student: { en: 'Demo student {number}', ru: 'Демо-студент {number}' },
  group: { en: 'DEMO-{number}', ru: 'ДЕМО-{number}' },
  description: {
    en: 'A demo assignment. A program wrote the answers, and spoiled some of them on purpose.',
    ru: 'Демонстрационное задание. Ответы написала программа и часть из них намеренно испортила.',
  },
  comment: {
    en: 'Demo comment: check this step again.',
    ru: 'Демо-комментарий: проверьте этот шаг ещё раз.',
  },
  size: {
    en: 'A demo course has from 1 to {most} students.',
    ru: 'В демонстрационном курсе может быть от 1 до {most} студентов.',
  },
  filled: {
    en: 'The demo course is at {url}',
    ru: 'Демонстрационный курс: {url}',
  },
  instructorSignIn: {
    en: 'Instructor: {email}, password {password}',
    ru: 'Преподаватель: {email}, пароль {password}',
  },
  studentSignIn: {
    en: 'Students: {first} to {last}, password {password}',
    ru: 'Студенты: от {first} до {last}, пароль {password}',
  },
  noAdministrator: {
    en: 'The server has no administrator yet. The first person to sign up becomes one.',
    ru: 'У сервера ещё нет администратора. Им станет первый, кто зарегистрируется.',
  },
});
