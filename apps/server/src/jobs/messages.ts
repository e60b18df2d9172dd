import { defineMessages } from '@sintez/core/derivation';

export const jobMessages = defineMessages('jobs', {
  outOfTime: {
    en: 'The work was stopped after {seconds, number} s. Try fewer inputs or less effort.',
    ru: 'Расчёт остановлен через {seconds, number} с. Уменьшите число входов или глубину поиска.',
  },
  outOfMemory: {
    en: 'The work needed more than {megabytes, number} MB of memory. Try fewer inputs or outputs.',
    ru: 'Расчёту не хватило {megabytes, number} МБ памяти. Уменьшите число входов или выходов.',
  },
  tooMany: {
    en: 'You have {most} jobs under way. Wait for one to end, or cancel one.',
    ru: 'У вас уже запущено расчётов: {most}. Дождитесь окончания одного из них или отмените его.',
  },
  tooManyWaiting: {
    en: 'You have {most, number} requests waiting for their turn. Let them end first.',
    ru: 'Своей очереди уже ждут ваши запросы: {most, number}. Дождитесь их окончания.',
  },
  stopping: {
    en: 'The server is restarting. Try again in a moment.',
    ru: 'Сервер перезапускается. Повторите попытку чуть позже.',
  },
  failed: {
    en: 'The work failed through a fault of the server. The details are in its log.',
    ru: 'Расчёт не удался из-за ошибки сервера. Подробности записаны в его журнал.',
  },
});
