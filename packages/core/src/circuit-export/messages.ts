import { defineMessages } from '../derivation/message.ts';

export const messages = defineMessages('circuit-export', {
  noTestBench: {
    en: 'A test bench is written only in Verilog or VHDL.',
    ru: 'Тестовый модуль можно получить только на Verilog или VHDL.',
  },
});
