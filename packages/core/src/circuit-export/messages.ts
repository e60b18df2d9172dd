import { defineMessages } from '../derivation/message.ts';

export const messages = defineMessages('circuit-export', {
  loop: {
    en: 'This format cannot hold a loop of gates. Use Verilog or VHDL.',
    ru: 'В этом формате нельзя записать петлю из логических элементов. Выберите Verilog или VHDL.',
  },
  noTestBench: {
    en: 'A test bench is written only in Verilog or VHDL.',
    ru: 'Тестовый модуль можно получить только на Verilog или VHDL.',
  },
});
