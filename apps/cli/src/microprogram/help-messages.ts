import type { Locale } from '@sintez/core/derivation';

export const MICROPROGRAM_HELP = {
  microprogramOptions: { en: 'For a microprogram:', ru: 'Для микропрограммы:' },
  run: { en: 'run a microprogram tick by tick', ru: 'выполнить микропрограмму по тактам' },
  microprogram: {
    en: 'a microprogram in block text (.mp); - for standard input',
    ru: 'микропрограмма в виде блок-текста (.mp); - для стандартного ввода',
  },
  control: {
    en: 'the control unit: hardwired, address-rom, explicit (the default), partial, short-cycle, regular, natural, predictive',
    ru: 'управляющий автомат: hardwired, address-rom, explicit (по умолчанию), partial, short-cycle, regular, natural, predictive',
  },
  pipelined: {
    en: 'the pipelined timing of address-rom, explicit, partial or regular',
    ru: 'конвейерный вариант для address-rom, explicit, partial или regular',
  },
  rom: { en: 'which ROM --to hex writes, if there are two', ru: 'какое из двух ПЗУ выводит --to hex' },
  input: {
    en: 'the inputs, such as I1=12,I2=0x12; by default rI is 1 and the others 0',
    ru: 'значения входов, например I1=12,I2=0x12; по умолчанию rI равен 1, остальные 0',
  },
  until: {
    en: 'end the run when this comes to hold; by default rO, and "" for none',
    ru: 'условие останова; по умолчанию rO, а "" отменяет его',
  },
  limit: { en: 'the most ticks to run', ru: 'наибольшее число тактов' },
  trace: { en: 'print the variables in every tick', ru: 'вывести значения переменных в каждом такте' },
  break: {
    en: 'stop on coming to one of these microblocks',
    ru: 'остановиться при переходе к одному из этих микроблоков',
  },
} satisfies Record<string, Record<Locale, string>>;
