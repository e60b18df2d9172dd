import { defineMessages } from '@sintez/core/derivation';

export const messages = defineMessages('cli', {
  minimalForm: {
    en: 'The minimal {form, select, dnf {DNF} other {CNF}} has {letters, plural, one {# letter} other {# letters}} in {terms, plural, one {# term} other {# terms}}.',
    ru: 'Минимальная {form, select, dnf {ДНФ} other {КНФ}}: {letters, plural, one {# буква} few {# буквы} other {# букв}}, {terms, plural, one {# терм} few {# терма} other {# термов}}.',
  },
  unprovenForm: {
    en: 'This {form, select, dnf {DNF} other {CNF}} has {letters, plural, one {# letter} other {# letters}} in {terms, plural, one {# term} other {# terms}}. The search ran out of steps, so it is not proven minimal.',
    ru: '{form, select, dnf {ДНФ} other {КНФ}}: {letters, plural, one {# буква} few {# буквы} other {# букв}}, {terms, plural, one {# терм} few {# терма} other {# термов}}. Поиск исчерпал число шагов, минимальность не доказана.',
  },
  circuit: {
    en: 'Basis: {basis}; {singlePhase, select, true {single-phase} other {paraphase}} inputs. {gates, plural, one {# gate} other {# gates}}, Quine cost {cost}, delay {delay}.',
    ru: 'Базис {basis}, {singlePhase, select, true {однофазные} other {парафазные}} входы. {gates, plural, one {# элемент} few {# элемента} other {# элементов}}, цена по Квайну {cost}, задержка {delay}.',
  },
  provenCircuit: {
    en: 'Checked on every row. No better circuit exists.',
    ru: 'Схема проверена на всех наборах. Лучшей схемы не существует.',
  },
  checkedCircuit: {
    en: 'Checked on every row. It is not proven to be the best.',
    ru: 'Схема проверена на всех наборах. Её минимальность не доказана.',
  },
  tooLargeToDraw: {
    en: 'The circuit has too many gates to draw. Use --json to get its netlist.',
    ru: 'В схеме слишком много элементов для рисунка. Её список соединений выводит --json.',
  },
  struck: { en: '(× marks what is struck out)', ru: '(знаком × отмечено вычеркнутое)' },
  warning: { en: 'warning: {message}', ru: 'предупреждение: {message}' },
  more: { en: '…and {count} more.', ru: '…и ещё {count}.' },
  choice: {
    en: '{flag} cannot be “{text}”. Choose from: {values}.',
    ru: 'У {flag} не может быть значения «{text}». Допустимы: {values}.',
  },
  number: {
    en: '{flag} needs a number from 0 up, not “{text}”.',
    ru: 'Для {flag} нужно неотрицательное число, а не «{text}».',
  },
  conflict: { en: '{flag} cannot be used with {other}.', ru: '{flag} нельзя указывать вместе с {other}.' },
  noDesign: {
    en: 'The design is missing. Name a file, - for standard input, or a variant, as in --variant itmo-1/15.',
    ru: 'Не указано задание. Укажите файл, - для стандартного ввода или вариант, например --variant itmo-1/15.',
  },
  verdict: {
    en: '{verdict, select, correct {Correct.} wrong {Wrong.} unreadable {The answer cannot be read.} other {The function is right, but this is not its minimal form.}}',
    ru: '{verdict, select, correct {Верно.} wrong {Неверно.} unreadable {Ответ не удалось прочитать.} other {Функция верна, но это не её минимальная форма.}}',
  },
  noAnswer: {
    en: 'The answer is missing. Give it in quotes, as in --answer "x1 ∨ ¬x2".',
    ru: 'Не указан ответ. Задайте его в кавычках, например --answer "x1 ∨ ¬x2".',
  },
  oneSource: {
    en: 'Give one source of variants: a bank such as itmo-1, --table or --seed.',
    ru: 'Укажите один источник вариантов: банк, например itmo-1, --table или --seed.',
  },
  needsSeed: { en: '--count applies only with --seed.', ru: '--count действует только вместе с --seed.' },
  whole: {
    en: '{flag} needs a whole number from {least} to {most}, not “{text}”.',
    ru: 'Для {flag} нужно целое число от {least} до {most}, а не «{text}».',
  },
  audited: {
    en: 'Variants: {count}. Different: {different}. Different by more than renamed or inverted inputs: {distinct}. Issued before any repeats: {usable}.',
    ru: 'Вариантов: {count}. Различных: {different}. Различных не только именами и инверсией входов: {distinct}. Выдаётся без повторов: {usable}.',
  },
  identical: { en: 'The same:', ru: 'Совпадают:' },
  equivalent: {
    en: 'The same but for renamed or inverted inputs:',
    ru: 'Совпадают с точностью до имён и инверсии входов:',
  },
  trivial: { en: 'Trivial:', ru: 'Тривиальные:' },
  spread: {
    en: 'Difficulty ({measure}): from {least} to {most}, median {median}.',
    ru: 'Сложность ({measure}): от {least} до {most}, медиана {median}.',
  },
  rated: { en: '{title} (difficulty {difficulty})', ru: '{title} (сложность {difficulty})' },
  inferred: { en: 'inferred', ru: 'предполагаемое толкование' },
  misprint: { en: 'misprint', ru: 'опечатка' },
  inferredVariant: {
    en: 'The reading of this variant is inferred. See it with: sintez variants {id}',
    ru: 'Толкование этого варианта предполагаемое. Его покажет команда: sintez variants {id}',
  },
  noReportFormat: {
    en: 'Name the format: give --output a file ending in .docx, .pdf or .tex, or use --to.',
    ru: 'Укажите формат: задайте в --output файл с расширением .docx, .pdf или .tex либо используйте --to.',
  },
  noReportFile: {
    en: 'A terminal cannot show this format. Name a file with --output.',
    ru: 'Этот формат нельзя вывести в терминал. Укажите файл в --output.',
  },
  year: {
    en: '--year needs four digits, not “{text}”.',
    ru: 'Для --year нужны четыре цифры, а не «{text}».',
  },
  unknownCommand: { en: 'There is no command “{name}”.', ru: 'Команды «{name}» нет.' },
  unknownOption: { en: 'There is no option “{name}”.', ru: 'Параметра «{name}» нет.' },
  missingArgument: { en: 'The argument “{name}” is missing.', ru: 'Не указан аргумент «{name}».' },
  missingValue: { en: 'The option “{name}” needs a value.', ru: 'Параметру «{name}» нужно значение.' },
  excessArguments: {
    en: 'There are too many arguments. Put a file name with spaces in quotes.',
    ru: 'Слишком много аргументов. Имя файла с пробелами возьмите в кавычки.',
  },
  didYouMean: { en: 'Did you mean {names}?', ru: 'Возможно, вы имели в виду {names}.' },
  seeHelp: { en: 'See --help.', ru: 'Справка: --help.' },
  cannotRead: { en: 'Cannot read {file}: {cause}.', ru: 'Не удалось прочитать {file}: {cause}.' },
  cannotWrite: { en: 'Cannot write {file}: {cause}.', ru: 'Не удалось записать {file}: {cause}.' },
  notFound: { en: 'there is no such file or folder', ru: 'такого файла или папки нет' },
  isFolder: { en: 'it is a folder', ru: 'это папка' },
  noPermission: { en: 'permission is denied', ru: 'нет прав доступа' },
  fault: {
    en: 'The command failed. The details follow.',
    ru: 'Команда завершилась с ошибкой. Подробности ниже.',
  },
});

export const gateNames = defineMessages('cli-gate', {
  and: { en: 'AND', ru: 'И' },
  or: { en: 'OR', ru: 'ИЛИ' },
  not: { en: 'NOT', ru: 'НЕ' },
  nand: { en: 'NAND', ru: 'И-НЕ' },
  nor: { en: 'NOR', ru: 'ИЛИ-НЕ' },
  xor: { en: 'XOR', ru: 'М2' },
  xnor: { en: 'XNOR', ru: 'М2-НЕ' },
  buf: { en: 'BUFFER', ru: 'ПОВТОРИТЕЛЬ' },
});
