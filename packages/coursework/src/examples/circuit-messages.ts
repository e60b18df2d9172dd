import { defineMessages } from '@sintez/core/derivation';

export const circuitMessages = defineMessages('circuit-examples', {
  fullAdder: { en: 'Full adder', ru: 'Полный сумматор' },
  fullAdderText: {
    en: 'Five gates, analysed by every method: covers, hazards and fault tests.',
    ru: 'Пять элементов и все методы анализа: покрытия, риски сбоя и тесты.',
  },
  selector: { en: 'A static hazard', ru: 'Статический риск сбоя' },
  selectorText: {
    en: 'The inverter is late, and the output drops for one tick. One more term cures it.',
    ru: 'Инвертор запаздывает, и выход на один такт падает в 0. Риск устраняется одним термом.',
  },
  latch: { en: 'RS latch', ru: 'Асинхронный RS-триггер' },
  latchText: {
    en: 'Two NOR gates in a loop keep one bit, with no clock.',
    ru: 'Два элемента ИЛИ-НЕ с обратной связью хранят один бит без синхросигнала.',
  },
  masterSlaveD: { en: 'Master–slave D flip-flop', ru: 'Двухступенчатый D-триггер' },
  masterSlaveDText: {
    en: 'The master follows D while the clock is 1, and the slave copies it when the clock falls.',
    ru: 'Первая ступень следует за D, пока синхросигнал равен 1, а вторая повторяет её по спаду.',
  },
  masterSlaveJk: { en: 'Master–slave JK flip-flop', ru: 'Двухступенчатый JK-триггер' },
  masterSlaveJkText: {
    en: 'The outputs are fed back, so with J = K = 1 it turns over once for each pulse.',
    ru: 'Выходы заведены на входы, поэтому при J = K = 1 он переключается один раз за импульс.',
  },
  tFromJk: { en: 'T flip-flop from JK', ru: 'T-триггер из JK-триггера' },
  tFromJkText: {
    en: 'The excitation table shows that it is enough to join J and K.',
    ru: 'По таблице входов видно, что достаточно соединить J и K.',
  },
  dFromJk: { en: 'D flip-flop from JK', ru: 'D-триггер из JK-триггера' },
  dFromJkText: {
    en: 'One inverter keeps K opposite to J.',
    ru: 'Один инвертор подаёт на K сигнал, противоположный J.',
  },
  counter: { en: 'Three-bit counter', ru: 'Трёхразрядный счётчик' },
  counterText: {
    en: 'T flip-flops on one clock: a bit turns over when all the lower ones are 1.',
    ru: 'T-триггеры с общей синхронизацией: разряд переключается, когда все младшие равны 1.',
  },
});
