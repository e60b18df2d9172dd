import { defineMessages } from '../derivation/message.ts';

export const messages = defineMessages('target', {
  fanIn: {
    en: 'No circuit has a fan-in of {limit}: a gate needs two inputs to combine anything. Choose a whole number from 2 up.',
    ru: 'Схемы с коэффициентом объединения {limit} не существует: чтобы объединить сигналы, элементу нужны хотя бы два входа. Укажите целое число не меньше 2.',
  },
  fanOut: {
    en: 'A fan-out of {limit} cannot be kept: a buffer must drive two gates to be of any use. Choose a whole number from 2 up.',
    ru: 'Коэффициент разветвления {limit} обеспечить нельзя: буфер полезен, только если к нему подключаются хотя бы два элемента. Укажите целое число не меньше 2.',
  },
  target: {
    en: '{basis}, {phase, select, single {single-phase} other {paraphase}} inputs{fanIn, plural, =0 {} other {, fan-in #}}{fanOut, plural, =0 {} other {, fan-out #}}{goal, select, delay {, least delay} other {}}',
    ru: '{basis}, {phase, select, single {однофазные} other {парафазные}} входы{fanIn, plural, =0 {} other {, коэффициент объединения #}}{fanOut, plural, =0 {} other {, коэффициент разветвления #}}{goal, select, delay {, наименьшая задержка} other {}}',
  },
  inBasis: {
    en: '{basis, select, boolean {Boolean} zhegalkin {Zhegalkin} other {{name}}} basis',
    ru: '{basis, select, boolean {булев базис} zhegalkin {базис Жегалкина} other {базис {name}}}',
  },
  basis: {
    en: 'There is no basis “{basis}”. The bases are {known}.',
    ru: 'Базиса «{basis}» нет. Есть базисы {known}.',
  },
});

export const basisNames = defineMessages('basis', {
  boolean: { en: 'Boolean (AND, OR, NOT)', ru: 'булев (И, ИЛИ, НЕ)' },
  nand: { en: 'NAND', ru: 'И-НЕ' },
  nor: { en: 'NOR', ru: 'ИЛИ-НЕ' },
  'and-not': { en: '(AND, NOT)', ru: '(И, НЕ)' },
  'or-not': { en: '(OR, NOT)', ru: '(ИЛИ, НЕ)' },
  zhegalkin: { en: 'Zhegalkin (AND, XOR)', ru: 'Жегалкина (И, М2)' },
});
