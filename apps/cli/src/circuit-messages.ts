import { defineMessages } from '@sintez/core/derivation';

export const circuitMessages = defineMessages('cli-circuit', {
  synthesised: {
    en: 'This design is a function, so the circuit that “sintez synthesize” gives is used.',
    ru: 'Задана функция, поэтому взята схема, которую строит «sintez synthesize».',
  },
  faultTest: {
    en: '{vectors, plural, one {# vector} other {# vectors}} for {faults, plural, one {# class} other {# classes}} of single stuck-at faults. Proven redundant: {redundant}. Undecided: {undecided}.',
    ru: 'Наборов в тесте: {vectors}. Классов одиночных константных неисправностей: {faults}, из них доказанно избыточных: {redundant}, с нерешённой проверяемостью: {undecided}.',
  },
  inputs: { en: 'Inputs: {names}', ru: 'Входы: {names}' },
  noTests: {
    en: 'This circuit has no tests of its own. Give --vectors or --rows.',
    ru: 'У этой схемы нет своих тестов. Укажите --vectors или --rows.',
  },
  whichTest: {
    en: 'Choose one test with --test, from 1 to {count}.',
    ru: 'Выберите один тест с помощью --test: от 1 до {count}.',
  },
  vector: {
    en: 'The vector “{vector}” needs one 0 or 1 for each of: {names}.',
    ru: 'В наборе «{vector}» нужно по одному 0 или 1 на каждый из входов: {names}.',
  },
  passed: {
    en: '{rows, plural, one {The row passes} other {All # rows pass}}.',
    ru: 'Все строки ({rows}) пройдены.',
  },
  failed: {
    en: 'Rows that fail: {failed} of {rows}. “≠” is followed by the expected value.',
    ru: 'Не пройдено строк: {failed} из {rows}. После «≠» указано ожидаемое значение.',
  },
  transition: {
    en: '--transition needs two vectors, such as 011,111.',
    ru: 'Для --transition нужны два набора, например 011,111.',
  },
  bothPartial: {
    en: 'Both designs have don’t-cares. One of them must be a circuit or a fully specified function.',
    ru: 'Обе функции определены не полностью. Нужна хотя бы одна схема или полностью определённая функция.',
  },
  swapped: {
    en: 'Below, “the circuit” is {file}.',
    ru: 'Ниже «схема» — это {file}.',
  },
  noFormat: {
    en: 'Name the format: use --to, or give --output a file ending in {endings}.',
    ru: 'Укажите формат: используйте --to или задайте в --output файл с расширением {endings}.',
  },
});
