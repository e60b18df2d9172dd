import { defineMessages } from '../derivation/message.ts';

export const messages = defineMessages('microcode', {
  notInput: {
    en: '“{name}” is not an input. The inputs are: {inputs}.',
    ru: '«{name}» — не вход. Входы: {inputs}.',
  },
  inputRange: {
    en: 'The input {name} takes a whole number from 0 to {most}.',
    ru: 'Вход {name} принимает целое число от 0 до {most}.',
  },
  limit: {
    en: 'A run has from 1 to {most, number} ticks.',
    ru: 'В прогоне может быть от 1 до {most, number} тактов.',
  },
  manySteps: {
    en: 'The control memory would need more than {most, number} words.',
    ru: 'Управляющей памяти потребовалось бы больше {most, number} слов.',
  },
  notPipelined: {
    en: 'The scheme “{scheme}” has only one timing, so it takes no pipelining.',
    ru: 'У схемы «{scheme}» один вариант взаимодействия, и конвейерный для неё не выбирают.',
  },
});

export const outcomeNames = defineMessages('microcodeOutcome', {
  stopped: { en: 'The program has ended.', ru: 'Микропрограмма завершилась.' },
  reached: { en: 'The stop condition holds.', ru: 'Выполнено условие останова.' },
  breakpoint: { en: 'Paused at a breakpoint.', ru: 'Остановка в контрольной точке.' },
  waiting: { en: 'The device waits for its inputs to change.', ru: 'Устройство ждёт изменения входов.' },
  limit: {
    en: 'The run did not end within its limit of ticks.',
    ru: 'Прогон не завершился за отведённое число тактов.',
  },
  overflow: {
    en: 'Stack overflow: calls are nested more than 8 deep.',
    ru: 'Переполнение стека: вложенность вызовов больше 8.',
  },
  underflow: { en: 'RETURN with an empty stack.', ru: 'RETURN при пустом стеке.' },
});

export const schemeNames = defineMessages('controlScheme', {
  hardwired: { en: 'Hardwired', ru: 'Жёсткая логика' },
  'address-rom': { en: 'Address ROM', ru: 'Адресное ПЗУ' },
  explicit: { en: 'Explicit addresses', ru: 'Явное указание адресов' },
  partial: { en: 'Partial address', ru: 'Частичная запись адреса' },
  'short-cycle': { en: 'Short cycle', ru: 'Сокращённый такт' },
  regular: { en: 'Regular addressing', ru: 'Регулярная адресация' },
  natural: { en: 'Natural addressing', ru: 'Естественная адресация' },
  predictive: { en: 'Prediction', ru: 'Управление с предвосхищением' },
});
