import { defineMessages } from '@sintez/core/derivation';

export const startupMessages = defineMessages('startup', {
  badSetting: {
    en: 'The setting {name} cannot be used. An example of a valid one: {example}',
    ru: 'Значение параметра {name} не подходит. Пример допустимого: {example}',
  },
  cannotListen: {
    en: 'Cannot listen on {address} ({code}). Stop the program that uses it, or set PORT and HOST.',
    ru: 'Не удаётся занять адрес {address} ({code}). Остановите программу, которая его занимает, или задайте PORT и HOST.',
  },
  cannotConnect: {
    en: 'Cannot connect to the database in DATABASE_URL: {reason}',
    ru: 'Не удаётся подключиться к базе данных из DATABASE_URL: {reason}',
  },
  unreachableData: {
    en: 'Postgres does not run as root, and other users cannot reach {folder}. Set SINTEZ_DATA to a folder such as /var/lib/sintez.',
    ru: 'Postgres не работает от имени root, а другим пользователям недоступна папка {folder}. Укажите в SINTEZ_DATA папку вроде /var/lib/sintez.',
  },
  changedMigration: {
    en: 'The database was made by another version of Sintez: its migration {name} is not the one that this version has.',
    ru: 'База данных создана другой версией Sintez: её миграция {name} не совпадает с миграциями этой версии.',
  },
});
