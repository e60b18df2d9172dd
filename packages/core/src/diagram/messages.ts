import { defineMessages } from '../derivation/message.ts';

export const messages = defineMessages('diagram', {
  named: { en: '{kind} “{label}”', ru: '{kind} «{label}»' },
  floating: {
    en: '{part}: {count, plural, one {an input is} other {# inputs are}} not connected.',
    ru: '{part}: {count, plural, =1 {вход не подключён} other {не подключено входов: #}}.',
  },
  widths: {
    en: 'A wire joins pins of different widths: {from} gives {given, plural, one {# bit} other {# bits}}, and {to} takes {taken}.',
    ru: 'Провод соединяет выводы разной разрядности: {from} выдаёт {given, plural, one {# бит} few {# бита} other {# бит}}, а {to} принимает {taken}.',
  },
  lostPin: {
    en: '{part}: a wire ends at a pin that is no longer there. The wire is ignored.',
    ru: '{part}: провод подключён к выводу, которого больше нет. Провод не учитывается.',
  },
  sameLabel: {
    en: 'Several inputs or outputs are called “{label}”. This one counts as “{name}”.',
    ru: 'Несколько входов или выходов называются «{label}». Этот считается «{name}».',
  },
  missing: {
    en: 'The document of this subcircuit is not in the project.',
    ru: 'Документа этой подсхемы нет в проекте.',
  },
  recursive: {
    en: 'The subcircuit “{title}” contains itself.',
    ru: 'Подсхема «{title}» содержит саму себя.',
  },
  inside: { en: 'In the subcircuit “{title}”: {problem}', ru: 'В подсхеме «{title}»: {problem}' },
  tooLarge: {
    en: 'With its subcircuits the circuit has more than {most, number} gates and pins, or more than {depth} levels of nesting.',
    ru: 'Вместе с подсхемами в схеме больше {most, number} элементов и выводов или больше {depth} уровней вложенности.',
  },
  wireLoop: {
    en: '{part}: wires run in a circle, and nothing drives them.',
    ru: '{part}: провода замкнуты в кольцо, и у них нет источника.',
  },
  loop: {
    en: 'Some gates form a loop. Such a circuit can be simulated, but has no truth table.',
    ru: 'Элементы образуют петлю. Такую схему можно моделировать, но таблицы истинности у неё нет.',
  },
  memory: {
    en: 'The circuit has flip-flops, so its outputs do not follow from its inputs alone.',
    ru: 'В схеме есть триггеры, поэтому её выходы определяются не только входами.',
  },
  clocking: {
    en: 'This needs all flip-flops on one clock input that drives nothing else, with no direct set or reset.',
    ru: 'Для этого все триггеры должны тактироваться одним входом, который больше никуда не идёт, и не иметь асинхронной установки и сброса.',
  },
  noOutputs: { en: 'The circuit has no outputs.', ru: 'У схемы нет выходов.' },
  oscillation: {
    en: 'The circuit oscillates: these parts never settle.',
    ru: 'В схеме автоколебания: сигналы этих элементов не устанавливаются.',
  },
});

export const partNames = defineMessages('part', {
  input: { en: 'Input', ru: 'Вход' },
  output: { en: 'Output', ru: 'Выход' },
  constant: { en: 'Constant', ru: 'Константа' },
  clock: { en: 'Clock', ru: 'Тактовый генератор' },
  and: { en: 'AND', ru: 'И' },
  or: { en: 'OR', ru: 'ИЛИ' },
  not: { en: 'NOT', ru: 'НЕ' },
  nand: { en: 'NAND', ru: 'И-НЕ' },
  nor: { en: 'NOR', ru: 'ИЛИ-НЕ' },
  xor: { en: 'XOR', ru: 'М2' },
  xnor: { en: 'XNOR', ru: 'М2-НЕ' },
  buf: { en: 'Buffer', ru: 'Повторитель' },
  d: { en: 'D flip-flop', ru: 'D-триггер' },
  t: { en: 'T flip-flop', ru: 'T-триггер' },
  rs: { en: 'RS flip-flop', ru: 'RS-триггер' },
  jk: { en: 'JK flip-flop', ru: 'JK-триггер' },
  multiplexer: { en: 'Multiplexer', ru: 'Мультиплексор' },
  decoder: { en: 'Decoder', ru: 'Дешифратор' },
  splitter: { en: 'Splitter', ru: 'Разветвитель шины' },
  joiner: { en: 'Joiner', ru: 'Объединитель шины' },
  register: { en: 'Register', ru: 'Регистр' },
  counter: { en: 'Counter', ru: 'Счётчик' },
  adder: { en: 'Adder', ru: 'Сумматор' },
  rom: { en: 'ROM', ru: 'ПЗУ' },
  subcircuit: { en: 'Subcircuit', ru: 'Подсхема' },
});
