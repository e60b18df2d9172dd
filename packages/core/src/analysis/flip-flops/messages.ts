import { defineMessages } from '../../derivation/message.ts';

export const messages = defineMessages('flip-flops', {
  unknownType: {
    en: 'There is no flip-flop “{type}”. The kinds are: {known}.',
    ru: 'Триггера «{type}» нет. Есть такие: {known}.',
  },
  sameType: { en: 'Choose two different kinds of flip-flop.', ru: 'Выберите два разных типа триггеров.' },
  title: { en: 'The {type} flip-flop', ru: '{type}-триггер' },
  behaviour: {
    en: '{type, select, d {It takes the value of D.} t {It turns over when T = 1.} rs {S sets it and R resets it; both at once are forbidden.} other {J sets it and K resets it; both at once turn it over.}} Q′ is the state after the clock, and d is any value.',
    ru: '{type, select, d {Триггер принимает значение входа D.} t {При T = 1 триггер меняет состояние.} rs {Вход S устанавливает триггер в 1, вход R — в 0; R = S = 1 запрещено.} other {Вход J устанавливает триггер в 1, вход K — в 0; при J = K = 1 он меняет состояние.}} Q′ — состояние после синхросигнала, d — безразличное значение.',
  },
  transitions: { en: 'Transitions of the {type} flip-flop', ru: 'Таблица переходов {type}-триггера' },
  characteristic: { en: 'The characteristic equation:', ru: 'Характеристическое уравнение:' },
  excitation: { en: 'Excitation of the {type} flip-flop', ru: 'Таблица входов {type}-триггера' },
  conversion: { en: '{wanted} flip-flop from {given}', ru: '{wanted}-триггер на основе {given}-триггера' },
  conversionRule: {
    en: 'Each row of the {wanted} flip-flop’s table asks for a change from Q to Q′. The excitation table of the {given} flip-flop gives the inputs that make it.',
    ru: 'Каждая строка таблицы переходов {wanted}-триггера требует перехода из Q в Q′. Нужные для него сигналы берём из таблицы входов {given}-триггера.',
  },
  functions: { en: 'The excitation functions', ru: 'Функции возбуждения' },
  minimal: { en: 'Their minimal forms:', ru: 'Их минимальные формы:' },
  verified: {
    en: 'The circuit is checked on every allowed row. Its gates cost <m>S_Q</m> = {cost}.',
    ru: 'Схема проверена на всех допустимых наборах. Цена комбинационной части <m>S_Q</m> = {cost}.',
  },
});
