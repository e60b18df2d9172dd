import { defineMessages } from '@sintez/core/derivation';

export const largeMessages = defineMessages('cli-large', {
  progress: {
    en: 'Searching: {fraction, number, percent}. Best so far: {best}',
    ru: 'Поиск: {fraction, number, percent}. Пока лучшее: {best}',
  },
  cubes: {
    en: '{cubes, plural, one {# cube} other {# cubes}}',
    ru: '{cubes, plural, one {# куб} few {# куба} other {# кубов}}',
  },
  cost: { en: 'Quine cost {cost, number}', ru: 'цена по Квайну {cost, number}' },
  cover: {
    en: 'One cover for {outputs, plural, one {# output} other {# outputs}} of {inputs, plural, one {# input} other {# inputs}}: {cubes, plural, one {# cube} other {# cubes}}, {literals, plural, one {# literal} other {# literals}}.',
    ru: 'Общее покрытие {outputs, plural, one {# функции} other {# функций}} от {inputs, plural, one {# переменной} other {# переменных}}: {cubes, plural, one {# куб} few {# куба} other {# кубов}}, {literals, plural, one {# буква} few {# буквы} other {# букв}}.',
  },
  given: {
    en: 'The file has {cubes, plural, one {# cube} other {# cubes}} and {literals, plural, one {# literal} other {# literals}}.',
    ru: 'В файле {cubes, plural, one {# куб} few {# куба} other {# кубов}} и {literals, plural, one {# буква} few {# буквы} other {# букв}}.',
  },
  proven: {
    en: 'The cover is verified. No cover has fewer cubes.',
    ru: 'Покрытие проверено. Покрытия с меньшим числом кубов нет.',
  },
  bounded: {
    en: 'The cover is verified, but not proven to be minimal. Any cover has at least {bound, plural, one {# cube} other {# cubes}}.',
    ru: 'Покрытие проверено, но его минимальность не доказана. В любом покрытии не меньше {bound, plural, one {# куба} other {# кубов}}.',
  },
  unproven: {
    en: 'The cover is verified, but not proven to be minimal: --exact looks for a proof.',
    ru: 'Покрытие проверено, но его минимальность не доказана: доказательство ищет --exact.',
  },
  tooLong: {
    en: 'The cubes are too many to show. --to pla writes them.',
    ru: 'Кубов слишком много для показа. Их выводит --to pla.',
  },
  needsShared: {
    en: '{flag} applies only to a shared cover. Add --shared.',
    ru: 'Параметр {flag} относится только к общему покрытию. Добавьте --shared.',
  },
  checkedCircuit: {
    en: 'Checked against the file. It is not proven to be the best.',
    ru: 'Схема сверена с файлом. Её минимальность не доказана.',
  },
  tooManyGates: {
    en: 'The gates are too many to show. --json, --to blif and --to verilog write them.',
    ru: 'Элементов слишком много для показа. Их выводят --json, --to blif и --to verilog.',
  },
  sharedHelp: {
    en: 'find one cover for all outputs, with the fewest cubes',
    ru: 'найти общее покрытие всех выходов с наименьшим числом кубов',
  },
  exactHelp: {
    en: 'the same, and prove it minimal or give a lower bound',
    ru: 'то же, с доказательством минимальности или нижней оценкой',
  },
  effortHelp: {
    en: 'how long to search for a shared cover: from 0 to 100, and 1 by default',
    ru: 'объём поиска общего покрытия: от 0 до 100, по умолчанию 1',
  },
  seedHelp: {
    en: 'the seed of the search; the same seed gives the same cover',
    ru: 'начальное число поиска; при одном и том же числе покрытие повторяется',
  },
});
