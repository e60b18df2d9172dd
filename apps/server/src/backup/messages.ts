import { defineMessages } from '@sintez/core/derivation';

export const backupMessages = defineMessages('backup', {
  saved: {
    en: 'Saved {rows, plural, one {# row} other {# rows}} to {file}.',
    ru: 'Резервная копия записана в {file}. Строк: {rows, number}.',
  },
  restored: {
    en: 'Restored {rows, plural, one {# row} other {# rows}} from the backup of {moment}. Unfinished jobs queued again: {jobs, number}.',
    ru: 'Восстановлена резервная копия от {moment}. Строк: {rows, number}. Незавершённых задач снова в очереди: {jobs, number}.',
  },
  skipped: {
    en: 'These tables are not Sintez’s, and were left out: {names}.',
    ru: 'Эти таблицы не относятся к Sintez и пропущены: {names}.',
  },
  nothingToSave: {
    en: 'No Sintez server has used this database. Give the command the server’s SINTEZ_DATA or DATABASE_URL.',
    ru: 'Сервер Sintez с этой базой данных не работал. Задайте команде те же SINTEZ_DATA или DATABASE_URL, что и серверу.',
  },
  notFile: { en: '{file} is not an ordinary file.', ru: '{file} — не обычный файл.' },
  cannotWrite: {
    en: 'Cannot write {file} ({code}). Check that its folder exists, may be written to and has room.',
    ru: 'Не удаётся записать {file} ({code}). Проверьте, что папка существует, доступна для записи и на диске есть место.',
  },
  cannotRead: {
    en: 'Cannot read {file} ({code}). Check its name and who may read it.',
    ru: 'Не удаётся прочитать {file} ({code}). Проверьте имя файла и права доступа.',
  },
  interrupted: {
    en: 'The backup was interrupted. Nothing was written.',
    ru: 'Резервное копирование прервано. Ничего не записано.',
  },
  notBackup: { en: '{file} is not a backup of Sintez.', ru: '{file} — не резервная копия Sintez.' },
  damaged: {
    en: '{file} is damaged or cut short. Nothing was restored.',
    ru: 'Файл {file} повреждён или обрезан. Ничего не восстановлено.',
  },
  newer: {
    en: 'This backup was made by a newer version of Sintez ({release}). Restore it with that version or a later one.',
    ru: 'Резервная копия сделана более новой версией Sintez ({release}). Восстановите её этой или более поздней версией.',
  },
  otherMigration: {
    en: 'This backup comes from another build of Sintez: its migration {name} is not the one that this version has.',
    ru: 'Резервная копия сделана другой сборкой Sintez: её миграция {name} не совпадает с миграциями этой версии.',
  },
  inUse: {
    en: 'A server, a worker or another command is running on this database. Stop them all, and restore again.',
    ru: 'С этой базой данных работает сервер, обработчик задач или другая команда. Остановите их и повторите восстановление.',
  },
  holdsData: {
    en: 'The database is not empty. Add --replace to erase all that it holds and put the backup in its place.',
    ru: 'База данных не пуста. Добавьте --replace, чтобы стереть всё её содержимое и заменить его резервной копией.',
  },
  foreignDatabase: {
    en: 'The database holds the tables of another program. Restore into an empty one.',
    ru: 'В базе данных есть таблицы другой программы. Восстановите копию в пустую базу.',
  },
});
