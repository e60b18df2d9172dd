import { defineMessages } from '../../derivation/message.ts';

export const faultMessages = defineMessages('faults', {
  table: { en: 'Fault table', ru: 'Таблица неисправностей' },
  model: {
    en: 'A fault is one line stuck at 0 or 1: <m>g2</m>/0 is the output of <m>g2</m> stuck at 0, and <m>g2</m>.1/0 is its first input alone.',
    ru: 'Рассматриваются одиночные константные неисправности: <m>g2</m>/0 — константа 0 на выходе <m>g2</m>, а <m>g2</m>.1/0 — только на его первом входе.',
  },
  tableRule: {
    en: 'There are {faults} faults. Those that no vector tells apart share a row, which leaves {classes}. A cell holds the outputs where they differ from the sound circuit’s.',
    ru: 'Всего неисправностей: {faults}. Неразличимые объединены в одну строку, таких строк — {classes}. В клетке записаны выходы, если они не такие, как у исправной схемы.',
  },
  tooLarge: {
    en: 'The fault table and the diagnostic test are for up to {inputs} inputs, {outputs} outputs and {faults} faults. A larger circuit gets its checking test from the generator.',
    ru: 'Таблица неисправностей и диагностический тест строятся в пределах {inputs} входов, {outputs} выходов и {faults} неисправностей. Для большей схемы контролирующий тест строит генератор.',
  },
  tableTooWide: {
    en: '{caption}: not shown, as it has more than {most} vectors.',
    ru: '{caption} не приводится: число наборов больше {most}.',
  },
  fault: { en: 'Fault', ru: 'Отказ' },
  alike: { en: 'The same as', ru: 'Неразличимые' },
  sound: { en: 'none', ru: 'нет' },
  redundant: {
    en: 'No vector shows these faults, so the circuit is redundant: {faults}.',
    ru: 'Эти неисправности не обнаруживаются ни одним набором, то есть схема избыточна: {faults}.',
  },
  noRedundant: { en: 'Every fault can be detected.', ru: 'Все неисправности обнаружимы.' },
  undecided: {
    en: 'The solver ran out of steps on these faults, which may or may not have a test: {faults}.',
    ru: 'Для этих неисправностей решатель исчерпал шаги, и есть ли у них тест, неизвестно: {faults}.',
  },
  checking: { en: 'Checking test', ru: 'Контролирующий тест' },
  checkingRule: {
    en: 'A checking test has a filled cell in every row of the fault table. It is irredundant if no vector can be left out.',
    ru: 'Контролирующий тест покрывает все строки таблицы неисправностей. Он неизбыточен, если из него нельзя удалить ни одного набора.',
  },
  test: {
    en: '{proven, select, true {A shortest test} other {An irredundant test, perhaps not the shortest,}} has {count, plural, one {# vector} other {# vectors}}: {vectors}.',
    ru: '{proven, select, true {Минимальный тест} other {Неизбыточный тест (возможно, не минимальный)}} содержит {count, plural, one {# набор} few {# набора} other {# наборов}}: {vectors}.',
  },
  irredundant: {
    en: 'Irredundant checking tests: {hidden, plural, =0 {all} other {the first {shown} of}} {count}',
    ru: 'Неизбыточные контролирующие тесты: {hidden, plural, =0 {всего} other {первые {shown} из}} {count}',
  },
  length: { en: 'Length', ru: 'Длина' },
  vectors: { en: 'Vectors', ru: 'Наборы' },
  diagnostic: { en: 'Diagnostic test', ru: 'Диагностический тест' },
  diagnosticRule: {
    en: 'A diagnostic test also tells every two rows of the fault table apart, so the responses to it name the fault.',
    ru: 'Диагностический тест, кроме того, различает любые две строки таблицы, поэтому по реакции на него можно найти неисправность.',
  },
  dictionary: { en: 'Fault dictionary', ru: 'Словарь неисправностей' },
  generated: {
    en: 'A test of {count, plural, one {# vector} other {# vectors}} detects {detected, number} of the {faults, number} classes of equivalent faults. Proven to have no test: {redundant, number}.',
    ru: 'Тест из {count, plural, one {# набора} other {# наборов}} обнаруживает классы эквивалентных неисправностей: {detected, number} из {faults, number}. Доказано, что теста нет: {redundant, number}.',
  },
  testVectors: {
    en: 'The test{hidden, plural, =0 {} other {: its first {shown} vectors}}',
    ru: 'Наборы теста{hidden, plural, =0 {} other {: первые {shown}}}',
  },
});
