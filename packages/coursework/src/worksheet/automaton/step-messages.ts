import { defineMessages } from '@sintez/core/derivation';

export const titles = defineMessages('automaton-step', {
  reaction: { en: 'Reaction to a word', ru: 'Реакция на слово' },
  conversion: { en: 'The other model', ru: 'Переход к другой модели' },
  partitions: { en: 'Partitions', ru: 'Разбиения на классы' },
  minimal: { en: 'Minimal automaton', ru: 'Минимальный автомат' },
  codes: { en: 'Codes of the states', ru: 'Кодирование состояний' },
  'coded-table': { en: 'Coded transition table', ru: 'Кодированная таблица переходов' },
  excitations: { en: 'Excitations', ru: 'Функции возбуждения' },
  equations: { en: 'Equations', ru: 'Уравнения' },
});

const TABLE = {
  en: '{model, select, mealy {A line for each transition: state, input, next state, output} other {A line for each transition: state/its output, input, next state}}. The first line starts with the initial state. Name the states as you like.',
  ru: '{model, select, mealy {По строке на переход: состояние, вход, следующее состояние, выход} other {По строке на переход: состояние/его выход, вход, следующее состояние}}. Первая строка начинается с начального состояния. Имена состояний любые.',
};

export const prompts = defineMessages('automaton-prompt', {
  reaction: {
    en: 'The automaton starts in {state}. For each input, give the state that it enters and {model, select, mealy {the output of the transition} other {the output of that state}}.',
    ru: 'Автомат начинает работу в состоянии {state}. Для каждого входного сигнала укажите, в какое состояние он переходит, и {model, select, mealy {выходной сигнал перехода} other {выходной сигнал этого состояния}}.',
  },
  conversion: {
    en: `Build an equivalent {model, select, mealy {Mealy} other {Moore}} automaton. ${TABLE.en}`,
    ru: `Постройте эквивалентный автомат {model, select, mealy {Мили} other {Мура}}. ${TABLE.ru}`,
  },
  partitions: {
    en: 'Write the partitions of the given automaton’s states, one on each line, from {model, select, mealy {1} other {0}}-equivalence until they stop changing. Put each class in braces.',
    ru: 'Выпишите разбиения состояний заданного автомата, по одному в строке, от {model, select, mealy {1} other {0}}-эквивалентности до тех пор, пока они не перестанут меняться. Каждый класс заключите в фигурные скобки.',
  },
  minimal: {
    en: `Write the table of the minimal automaton, in the given model. ${TABLE.en}`,
    ru: `Запишите таблицу минимального автомата той же модели, что и заданный. ${TABLE.ru}`,
  },
  codes: {
    en: 'Give each state of your minimal automaton its own code, all of one length. The bits are Q1, Q2, … from the left.',
    ru: 'Закодируйте состояния вашего минимального автомата различными кодами одной длины. Разряды слева направо: Q1, Q2, …',
  },
  codedTable: {
    en: 'A line for each transition of your minimal automaton: the code of the state, the input, the code of the next state. {legend}',
    ru: 'По строке на переход вашего минимального автомата: код состояния, вход, код следующего состояния. {legend}',
  },
  excitations: {
    en: 'A line for each transition: the state or its code, the input, and the inputs of the {type} flip-flops in the order {pins}, … with a dash for any value. You may instead name the signals that are 1.',
    ru: 'По строке на переход: состояние или его код, вход и сигналы на входах {type}-триггеров в порядке {pins}, …; безразличное значение — прочерк. Вместо этого можно перечислить сигналы, равные 1.',
  },
  equations: {
    en: 'Write the equations of the excitations {pins}, … and of the outputs {outputs}. Use the inputs {inputs}, and either the flip-flops Q1, Q2, … or your states’ names, as the outputs of a decoder. {legend}',
    ru: 'Запишите уравнения функций возбуждения {pins}, … и выходов {outputs}. Используйте входы {inputs} и либо выходы триггеров Q1, Q2, …, либо имена ваших состояний как выходы дешифратора. {legend}',
  },
  legend: { en: 'The letters’ codes: {codes}.', ru: 'Коды букв: {codes}.' },
});

export const heads = defineMessages('automaton-head', {
  tick: { en: 'Tick', ru: 'Такт' },
  input: { en: 'Input', ru: 'Вход' },
  state: { en: 'Next state', ru: 'Новое состояние' },
  output: { en: 'Output', ru: 'Выход' },
});
