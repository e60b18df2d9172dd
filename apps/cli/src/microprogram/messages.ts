import { defineMessages } from '@sintez/core/derivation';

export const programMessages = defineMessages('cli-microprogram', {
  input: {
    en: '--inputs needs names with whole numbers, as in I1=12,I2=0x12, not “{text}”.',
    ru: 'В --inputs нужны имена с целыми числами, например I1=12,I2=0x12, а не «{text}».',
  },
  notProgram: {
    en: 'Only a microprogram can be run. “sintez simulate” runs a circuit or an automaton, and “sintez convert --to mp” makes a microprogram of a GSA.',
    ru: 'Выполнить можно только микропрограмму. Схему или автомат моделирует «sintez simulate», а микропрограмму из ГСА делает «sintez convert --to mp».',
  },
  noBlock: {
    en: '--break names “{name}”, but the program comes to no such microblock. Its microblocks are: {names}.',
    ru: 'В --break указано «{name}», но такой микроблок в программе не выполняется. Её микроблоки: {names}.',
  },
  noRom: {
    en: 'This control unit has no ROM. Choose another with --control.',
    ru: 'У этого управляющего автомата нет ПЗУ. Выберите другой в --control.',
  },
  whichRom: {
    en: 'Choose a ROM of this control unit with --rom: {names}.',
    ru: 'Выберите ПЗУ этого управляющего автомата в --rom: {names}.',
  },
  unused: {
    en: '--{flag} applies only with {flag, select, rom {--to hex} control {--to verilog or --to hex} pipelined {--to verilog or --to hex} other {--test-bench}}.',
    ru: 'Параметр --{flag} применим только вместе с {flag, select, rom {--to hex} control {--to verilog или --to hex} pipelined {--to verilog или --to hex} other {--test-bench}}.',
  },
  tick: { en: 'Tick', ru: 'Такт' },
  block: { en: 'Block', ru: 'Блок' },
  variable: { en: 'Variable', ru: 'Переменная' },
  value: { en: 'Value', ru: 'Значение' },
  binary: { en: 'Binary', ru: 'Двоичный код' },
  ran: {
    en: '{outcome} Ticks: {ticks, number}. The next block is {block}.',
    ru: '{outcome} Тактов: {ticks, number}. Следующий блок — {block}.',
  },
  ended: { en: '{outcome} Ticks: {ticks, number}.', ru: '{outcome} Тактов: {ticks, number}.' },
  cut: {
    en: 'Only the first {most, number} ticks are traced.',
    ru: 'В трассу вошли только первые {most, number} тактов.',
  },
});
