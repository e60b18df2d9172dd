import { defineMessages } from '@sintez/core/derivation';

const MODEL = {
  en: '{model, select, mealy {Mealy} other {Moore}}',
  ru: '{model, select, mealy {Мили} other {Мура}}',
};

export const titles = defineMessages('gsa-step', {
  marks: { en: `${MODEL.en}: marks`, ru: `Автомат ${MODEL.ru}: разметка` },
  table: { en: `${MODEL.en}: transitions`, ru: `Автомат ${MODEL.ru}: переходы` },
  codes: { en: `${MODEL.en}: codes`, ru: `Автомат ${MODEL.ru}: коды` },
  excitations: { en: `${MODEL.en}: excitations`, ru: `Автомат ${MODEL.ru}: возбуждение` },
  equations: { en: `${MODEL.en}: equations`, ru: `Автомат ${MODEL.ru}: уравнения` },
});

export const prompts = defineMessages('gsa-prompt', {
  marks: {
    en: `Mark the states of the ${MODEL.en} automaton on the GSA. Name them as you like.`,
    ru: `Отметьте на ГСА состояния автомата ${MODEL.ru}. Имена состояний любые.`,
  },
  table: {
    en: 'By your marks, write a line for each transition: {model, select, mealy {state, condition, next state, outputs} other {state/its outputs, condition, next state}}. No condition is 1, and no output is a dash. Include the transitions of waiting.',
    ru: 'По вашей разметке запишите по строке на переход: {model, select, mealy {состояние, условие, следующее состояние, выходные сигналы} other {состояние/его выходные сигналы, условие, следующее состояние}}. Безусловный переход — 1, отсутствие сигналов — прочерк. Не забудьте переходы ожидания.',
  },
  codes: {
    en: 'Give each of your states its own code, all of one length. The bits are Q1, Q2, … from the left.',
    ru: 'Закодируйте ваши состояния различными кодами одной длины. Разряды слева направо: Q1, Q2, …',
  },
});
