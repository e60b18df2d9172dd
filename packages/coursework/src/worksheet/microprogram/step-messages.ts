import { defineMessages } from '@sintez/core/derivation';

export const titles = defineMessages('microprogram-step', {
  run: { en: 'A run', ru: 'Прогон' },
  signals: { en: 'Control signals', ru: 'Управляющие сигналы' },
  merging: { en: 'Merged columns', ru: 'Совмещение столбцов' },
  rom: {
    en: '{addressing, select, explicit {Explicit addresses} partial {Partial address} other {Regular addressing}}: ROM',
    ru: '{addressing, select, explicit {Явные адреса} partial {Частичная запись адреса} other {Регулярная адресация}}: ПЗУ',
  },
  size: {
    en: '{addressing, select, explicit {Explicit addresses} partial {Partial address} other {Regular addressing}}: size',
    ru: '{addressing, select, explicit {Явные адреса} partial {Частичная запись адреса} other {Регулярная адресация}}: объём',
  },
});

export const prompts = defineMessages('microprogram-prompt', {
  run: {
    en: 'Run the microprogram from registers of zeros{inputs, select, none {} other {, with {inputs},}} until {until, select, none {it stops} other {{until} becomes 1 or it stops}}. Give the registers in decimal, and the number of ticks. A microblock and the tests after it take one tick, and read the old values of the registers. STOP takes no tick.',
    ru: 'Выполните микропрограмму с нулевых значений регистров{inputs, select, none {} other { при {inputs}}} до {until, select, none {останова} other {появления {until} = 1 или останова}}. Укажите значения регистров в десятичной системе и число тактов. Микроблок и проверки после него занимают один такт и читают старые значения регистров. STOP такта не занимает.',
  },
  signals: {
    en: 'Give the control signals of the unit for each microblock, and for the empty step, which changes nothing. Write x where the value does not matter.',
    ru: 'Укажите управляющие сигналы операционного автомата для каждого микроблока и для пустого шага, который ничего не меняет. Где значение безразлично, ставьте x.',
  },
  merging: {
    en: 'Merge the columns that are equal or inverse wherever both matter, until no two can be merged. Write a line for each bit y1, y2, … of the microcommand with the signals that it gives, and ¬ before an inverted one.',
    ru: 'Совместите столбцы, которые равны или инверсны всюду, где оба определены, пока это возможно. Для каждого разряда микрокоманды y1, y2, … запишите в отдельной строке его сигналы; перед инверсным ставьте ¬.',
  },
  rom: {
    en: 'Write a line for each word: address, microblock, Y, H, {addressing, select, explicit {A0, A1. The next address is A0 if the condition H is 0, and A1 if it is 1; with no condition they are equal} partial {S, e. The next address is 2S plus the condition H, or 2S + e with no condition} other {e, S. The next address is S if the condition H differs from e, and otherwise the following one; no condition counts as 0}}. Y is your bits y1, y2, …; H is x1, x2, … or a dash. The start is at address 0. You may repeat words and add empty steps, with a dash for the microblock; an empty step sees the registers after the last microblock. STOP is an empty step that leads to itself.',
    ru: 'Запишите по строке на слово: адрес, микроблок, Y, H, {addressing, select, explicit {A0, A1. Следующий адрес — A0, если условие H равно 0, и A1, если оно равно 1; без условия они совпадают} partial {S, e. Следующий адрес — 2S плюс значение условия H, а без условия — 2S + e} other {e, S. Следующий адрес — S, если условие H не равно e, иначе на единицу больше текущего; отсутствующее условие равно 0}}. Y — ваши разряды y1, y2, …; H — x1, x2, … или прочерк. Работа начинается с адреса 0. Можно повторять слова и добавлять пустые шаги с прочерком вместо микроблока; пустой шаг видит регистры после последнего микроблока. STOP — пустой шаг с переходом на себя.',
  },
  size: {
    en: 'Find the size of your ROM, counting only the words in use. Each field is as narrow as it can be: H codes all the conditions{addressing, select, explicit {} other { and their absence}}, and an address reaches your last word.',
    ru: 'Найдите объём вашего ПЗУ, считая только занятые слова. Разрядность полей наименьшая: H кодирует все условия{addressing, select, explicit {} other { и их отсутствие}}, а адреса хватает до вашего последнего слова.',
  },
});

export const labels = defineMessages('microprogram-label', {
  quantity: { en: 'Quantity', ru: 'Величина' },
  value: { en: 'Value', ru: 'Значение' },
  ticks: { en: 'Ticks', ru: 'Число тактов' },
  block: { en: 'Microblock', ru: 'Микроблок' },
  words: { en: 'Words', ru: 'Число слов' },
  width: { en: 'Bits in a word', ru: 'Разрядность слова' },
  bits: { en: 'Bits in all', ru: 'Объём в битах' },
  program: { en: 'The microprogram', ru: 'Микропрограмма' },
  line: { en: 'Line', ru: 'Строка' },
  text: { en: 'Text', ru: 'Текст' },
  signals: { en: 'What the control signals do', ru: 'Назначение управляющих сигналов' },
  signal: { en: 'Signal', ru: 'Сигнал' },
  meaning: { en: 'Meaning', ru: 'Назначение' },
  inverts: { en: '1: {place} inverts', ru: '1: инверсия в {place}' },
  carries: { en: 'The carry into {place}', ru: 'Входной перенос {place}' },
  gives: { en: 'The value of {place}', ru: 'Значение {place}' },
  logic: { en: 'The unit’s logic and its conditions', ru: 'Функциональные узлы и условия' },
  name: { en: 'Name', ru: 'Обозначение' },
});
