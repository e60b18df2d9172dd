import { defineMessages } from '@sintez/core/derivation';

export const rosterMessages = defineMessages('roster', {
  notBase64: { en: 'The file must be given in base64.', ru: 'Файл нужно передать в кодировке base64.' },
  tooLarge: {
    en: 'A roster may have at most {kilobytes, number} KB. Keep only the list of students in the file.',
    ru: 'Файл со списком должен быть не больше {kilobytes, number} КБ. Оставьте в нём только список студентов.',
  },
  unpacksTooLarge: {
    en: 'The workbook unpacks to more than {unpackedMegabytes, number} MB. Copy the list to a new one.',
    ru: 'Книга после распаковки больше {unpackedMegabytes, number} МБ. Скопируйте список в новую книгу.',
  },
  tooManyCells: {
    en: 'A roster may have at most {rows, number} rows and {columns, number} columns.',
    ru: 'В списке может быть не больше {rows, number} строк и {columns, number} столбцов.',
  },
  notWorkbook: {
    en: 'The file is damaged, or is not an XLSX workbook. Save the list as XLSX or CSV.',
    ru: 'Файл повреждён или не является книгой XLSX. Сохраните список в формате XLSX или CSV.',
  },
  oldWorkbook: {
    en: 'This is an old Office file, or one with a password. Save the list as XLSX or CSV, with no password.',
    ru: 'Это файл старого формата Office или файл с паролем. Сохраните список в формате XLSX или CSV без пароля.',
  },
  openQuote: {
    en: 'A quotation mark in row {line} is not closed where its cell ends.',
    ru: 'В строке {line} кавычка не закрыта в конце ячейки.',
  },
  noAddresses: {
    en: 'The file has no e-mail addresses. Each student needs one to sign in.',
    ru: 'В файле нет адресов электронной почты. Адрес нужен каждому студенту для входа.',
  },
  noAccount: {
    en: 'No account has the address {email}. Ask your colleague to sign up first.',
    ru: 'Учётной записи с адресом {email} нет. Попросите коллегу сначала зарегистрироваться.',
  },
  groupTaken: { en: 'The course already has a group “{name}”.', ru: 'В курсе уже есть группа «{name}».' },
  teamTaken: { en: 'The course already has a team “{name}”.', ru: 'В курсе уже есть бригада «{name}».' },
  notStudents: {
    en: 'Only the course’s students can be placed in a group or a team.',
    ru: 'В группу или бригаду можно включить только студентов курса.',
  },
  teamSize: {
    en: 'A team’s size must be from {least} to {most}.',
    ru: 'Размер бригады должен быть от {least} до {most}.',
  },
  team: { en: 'Team {number}', ru: 'Бригада {number}' },
});

/** How a file was read. */
export const noteMessages = defineMessages('rosterNotes', {
  text: { en: 'Read as CSV in {encoding}.', ru: 'Файл прочитан как CSV в кодировке {encoding}.' },
  sheet: { en: 'Read from the sheet “{name}”.', ru: 'Прочитан лист «{name}».' },
  otherSheet: {
    en: 'The sheet “{name}” has addresses too, and is not read. Import it as a file of its own.',
    ru: 'На листе «{name}» тоже есть адреса, но он не прочитан. Загрузите его отдельным файлом.',
  },
  guessed: {
    en: 'There are no known headings, so the columns were told by their content. Check them below.',
    ru: 'Знакомых заголовков нет, поэтому столбцы определены по содержимому. Проверьте их ниже.',
  },
  name: { en: 'Names: {columns}.', ru: 'ФИО: {columns}.' },
  email: { en: 'Addresses: {columns}.', ru: 'Адреса: {columns}.' },
  group: { en: 'Groups: {columns}.', ru: 'Группы: {columns}.' },
  team: { en: 'Teams: {columns}.', ru: 'Бригады: {columns}.' },
  noNames: {
    en: 'Some rows have no name. A new account is then named after its address, until its owner changes that.',
    ru: 'В некоторых строках нет имени. Новая учётная запись тогда получит имя по адресу, и владелец сможет его изменить.',
  },
  unused: { en: 'Not used: {columns}.', ru: 'Не используются: {columns}.' },
  columns: {
    en: '{count, plural, one {column} other {columns}} {letters}',
    ru: '{count, plural, one {столбец} other {столбцы}} {letters}',
  },
});

/** Why a row is treated as it is. */
export const rowMessages = defineMessages('rosterRows', {
  title: { en: 'A title or a remark.', ru: 'Название или примечание.' },
  heading: { en: 'The headings of the columns.', ru: 'Заголовки столбцов.' },
  repeat: { en: 'It repeats row {line}.', ru: 'Повтор строки {line}.' },
  clash: {
    en: 'Row {line} has the same address with another name, group or team. Only that row is taken.',
    ru: 'В строке {line} тот же адрес с другим именем, группой или бригадой. Учтена только она.',
  },
  noAddress: { en: 'It has no address.', ru: 'Не указан адрес.' },
  manyAddresses: {
    en: 'It has several addresses. Keep one.',
    ru: 'Указано несколько адресов. Оставьте один.',
  },
  cyrillicAddress: {
    en: 'The address has the Cyrillic letter “{letter}”. Type it again in Latin letters.',
    ru: 'В адресе есть русская буква «{letter}». Наберите его заново латиницей.',
  },
  tooLong: {
    en: 'A name, a group or a team may have at most {most} characters.',
    ru: 'В имени, названии группы или бригады может быть не больше {most} знаков.',
  },
  lostLetters: {
    en: 'Letters were lost when the file was saved. Save it as XLSX, or as CSV in UTF-8.',
    ru: 'При сохранении файла потерялись буквы. Сохраните его как XLSX или как CSV в UTF-8.',
  },
  create: {
    en: 'No account has this address, so a new one joins the course.',
    ru: 'Учётной записи с таким адресом нет: в курс вступает новая.',
  },
  enrol: {
    en: 'The account exists. It joins the course, and keeps its name and password.',
    ru: 'Учётная запись уже есть. Она вступает в курс с прежними именем и паролем.',
  },
  move: {
    en: 'Already in the course; the group or the team changes.',
    ru: 'Уже в курсе; меняется группа или бригада.',
  },
  keep: { en: 'Already in the course.', ru: 'Уже в курсе.' },
  instructor: {
    en: 'Teaches this course, and stays its instructor.',
    ru: 'Ведёт этот курс и остаётся преподавателем.',
  },
});
