import { defineMessages } from '@sintez/core/derivation';

export const messages = defineMessages('library', {
  text: {
    en: '{name} must be a string.',
    ru: '{name}: нужна строка.',
  },
  choice: {
    en: '{name} cannot be “{value}”. It is one of: {values}.',
    ru: '{name} не может быть «{value}». Допустимо: {values}.',
  },
  number: {
    en: '{name} must be a number from 0 up, and not “{value}”.',
    ru: '{name}: нужно неотрицательное число, а не «{value}».',
  },
  notTable: {
    en: 'A truth table has inputs, which are names, and at least one output with a name and a table.',
    ru: 'В таблице истинности нужны inputs — имена входов — и хотя бы один выход в outputs с полями name и table.',
  },
  manyInputs: {
    en: 'A truth table has at most {most} inputs, and this one has {count}. Give the functions as a PLA.',
    ru: 'В таблице истинности может быть не больше {most} входов, а здесь их {count}. Задайте функции как PLA.',
  },
  name: {
    en: '“{name}” cannot be a name here. Names differ, hold no spaces, do not start with “!”, and are not 0 or 1.',
    ru: '«{name}» не годится как имя. Имена не повторяются, не содержат пробелов, не начинаются с «!» и не равны 0 или 1.',
  },
  table: {
    en: 'The table of {name} must have a length of {rows}, and hold only 0, 1 and d.',
    ru: 'Таблица {name} должна иметь длину {rows} и состоять из 0, 1 и d.',
  },
  notCircuit: {
    en: 'A circuit has inputs, outputs and gates.',
    ru: 'В схеме нужны поля inputs, outputs и gates.',
  },
});
