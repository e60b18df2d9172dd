import { defineMessages } from '../derivation/message.ts';

export const messages = defineMessages('sketch', {
  noStates: { en: 'The automaton has no states yet.', ru: 'В автомате пока нет состояний.' },
  noInitial: { en: 'Choose the initial state.', ru: 'Выберите начальное состояние.' },
  unnamed: { en: 'A state has no name.', ru: 'У состояния нет имени.' },
  repeatedName: {
    en: 'Several states are called “{name}”. Give each its own name.',
    ru: 'Несколько состояний называются «{name}». Дайте каждому своё имя.',
  },
  repeatedSignal: {
    en: '“{name}” names two different signals. Inputs, outputs of arcs and outputs of states need their own names.',
    ru: 'Именем «{name}» названы два разных сигнала. У входов, выходов переходов и выходов состояний имена должны различаться.',
  },
  undeclared: {
    en: '“{name}” is not among the declared names, and is added after them.',
    ru: 'Имени «{name}» нет среди объявленных, оно добавлено после них.',
  },
  unreachable: {
    en: 'No word leads from the initial state to {names}.',
    ru: 'Из начального состояния недостижимы: {names}.',
  },
  looseArc: {
    en: 'An arc joins a state that does not exist.',
    ru: 'Дуга связана с несуществующим состоянием.',
  },
  onArc: { en: 'The arc {from} → {to}: {problem}', ru: 'Дуга {from} → {to}: {problem}' },
  onState: { en: 'The state “{state}”: {problem}', ru: 'Состояние «{state}»: {problem}' },
  noLetter: { en: 'Write its input letter, such as z1.', ru: 'Укажите входную букву, например z1.' },
  notLetter: {
    en: '“{text}” is not a letter. For formulas, switch the automaton from letters to bits.',
    ru: '«{text}» — не буква. Чтобы писать формулы, переключите автомат с букв на двоичные сигналы.',
  },
  manyLetters: {
    en: 'An output is one letter, and “{text}” has several. For lists of signals, switch the automaton from letters to bits.',
    ru: 'На выходе должна быть одна буква, а в «{text}» их несколько. Чтобы перечислять сигналы, переключите автомат с букв на двоичные сигналы.',
  },
  notSignal: {
    en: '“{text}” is not a signal. List the signals that are 1, as in y1, y3, or write the bits, as in 10-.',
    ru: '«{text}» — не сигнал. Перечислите сигналы, равные 1 (y1, y3), или запишите разряды (10-).',
  },
  width: {
    en: '“{text}” has {given, plural, one {# bit} other {# bits}}, and needs {needed}: {names}.',
    ru: 'В «{text}» {given, plural, one {# разряд} few {# разряда} other {# разрядов}}, а нужно {needed}: {names}.',
  },
  never: { en: 'Its condition never holds.', ru: 'Её условие никогда не выполняется.' },
  tooManyNames: {
    en: 'An automaton has at most {most, number} inputs or outputs of one kind, and this one has {count, number}.',
    ru: 'У автомата может быть не больше {most, number} входов или выходов одного вида, а здесь их {count, number}.',
  },
  tooLarge: {
    en: 'An automaton has at most {states, number} states and {transitions, number} transitions.',
    ru: 'У автомата может быть не больше {states, number} состояний и {transitions, number} переходов.',
  },
  tooLargeToDraw: {
    en: 'The editor holds at most {states, number} states and {arcs, number} arcs. The command line takes larger automata.',
    ru: 'В редакторе помещается не больше {states, number} состояний и {arcs, number} дуг. С автоматами крупнее работает командная строка.',
  },
  tooLong: {
    en: '“{text}” is too long: the most is {most, number} characters.',
    ru: '«{text}» — слишком длинная запись: допустимо не больше {most, number} знаков.',
  },
});
