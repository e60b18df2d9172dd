import { defineMessages } from '../derivation/message.ts';

export const messages = defineMessages('automaton', {
  twoTargets: {
    en: 'The conditions of the state “{state}” overlap: on {input} it goes both to “{first}” and to “{second}”.',
    ru: 'Условия переходов из состояния «{state}» пересекаются: при {input} оно переходит и в «{first}», и в «{second}».',
  },
  twoOutputs: {
    en: 'The conditions of the state “{state}” overlap: on {input} it gives two different outputs.',
    ru: 'Условия переходов из состояния «{state}» пересекаются: при {input} выдаются два разных выходных сигнала.',
  },
  gap: {
    en: 'The state “{state}” has no transition on {input}. The automaton may do anything there.',
    ru: 'Из состояния «{state}» нет перехода при {input}. Поведение автомата там не определено.',
  },
  deadEnd: {
    en: 'No transition leaves the state “{state}”. The automaton may do anything there.',
    ru: 'Из состояния «{state}» нет ни одного перехода. Поведение автомата там не определено.',
  },
  unknownLetter: {
    en: '“{text}” is not an input letter. The letters are: {letters}.',
    ru: '«{text}» — не буква входного алфавита. В нём есть: {letters}.',
  },
  badVector: {
    en: '“{text}” is not an input. Each input is {bits, plural, one {# digit} other {# digits}}, 0 or 1.',
    ru: '«{text}» — не входной набор. В каждом наборе {bits, plural, one {# цифра} few {# цифры} other {# цифр}}, 0 или 1.',
  },
  longWord: {
    en: 'A word has at most {most, number} letters.',
    ru: 'В слове может быть не больше {most, number} букв.',
  },
  largeMoore: {
    en: 'The Moore automaton would be too large: {states, number} states and {size, number} transitions.',
    ru: 'Автомат Мура получился бы слишком большим: состояний — {states, number}, переходов — {size, number}.',
  },
  unlikeChannels: {
    en: 'One automaton is over letters and the other over bits, and their numbers of bits differ.',
    ru: 'Один автомат задан над буквами, другой — над двоичными сигналами, и разрядности у них разные.',
  },
});

export const modelNames = defineMessages('model', {
  mealy: { en: 'Mealy automaton', ru: 'Автомат Мили' },
  moore: { en: 'Moore automaton', ru: 'Автомат Мура' },
  combined: { en: 'C-automaton', ru: 'С-автомат' },
});
