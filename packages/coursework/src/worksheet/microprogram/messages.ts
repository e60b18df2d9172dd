import { defineMessages } from '@sintez/core/derivation';

export const messages = defineMessages('microprogram-checker', {
  size: {
    en: 'This template takes a microprogram of at most {lines} lines, {blocks} microblocks and {conditions} conditions, whose unit has 1 to {signals} control signals.',
    ru: 'Для этого шаблона нужна микропрограмма, в которой не больше {lines} строк, {blocks} микроблоков и {conditions} условий, а у операционного автомата от 1 до {signals} управляющих сигналов.',
  },
  onlyGo: {
    en: 'This template takes only GO and STOP, without subroutines or functional jumps.',
    ru: 'В этом шаблоне допустимы только GO и STOP, без подпрограмм и функциональных переходов.',
  },
  needsFlag: {
    en: 'The condition “{condition}” is not the first test after a microblock that changes it, so it would need a flag. Test it first, or after a microblock of its own.',
    ru: 'Условие «{condition}» проверяется не первым после микроблока, который его меняет, и потребовало бы флага. Проверьте его первым или после отдельного микроблока.',
  },
  longWait: {
    en: 'This template takes only loops of waiting that test one condition.',
    ru: 'В этом шаблоне цикл ожидания может проверять только одно условие.',
  },
  endless: {
    en: 'No inputs were found on which the microprogram stops or raises rO within 40 ticks.',
    ru: 'Не найдены входные значения, при которых микропрограмма за 40 тактов остановится или выдаст rO.',
  },
  needs: {
    en: 'Finish the step “{earlier}” first: this one is judged by it.',
    ru: 'Сначала завершите шаг «{earlier}»: этот шаг проверяется по нему.',
  },
  notNumber: {
    en: 'Row {row} needs a whole number, such as 12, 0b1100 or 0xC.',
    ru: 'В строке {row} нужно целое число, например 12, 0b1100 или 0xC.',
  },
  wrongRegister: {
    en: '{name} ends with another value. A microblock, and the test after it, read the registers as they were before its tick.',
    ru: 'В конце работы в {name} другое значение. Микроблок и проверка после него читают значения регистров до своего такта.',
  },
  wrongTicks: {
    en: 'The registers are right, but the run takes another number of ticks. A test shares the tick of its microblock.',
    ru: 'Регистры верны, но число тактов другое. Проверка условия выполняется в такте своего микроблока.',
  },
  emptyStep: { en: 'empty step', ru: 'пустой шаг' },
  badCell: {
    en: 'The cell of {signal} in the row “{block}” must hold 0, 1 or x.',
    ru: 'В клетке сигнала {signal} в строке «{block}» должно быть 0, 1 или x.',
  },
  matters: {
    en: 'In the row “{block}” the value of {signal} matters, so it cannot be x.',
    ru: 'В строке «{block}» значение {signal} существенно, поэтому x не годится.',
  },
  wrongSignal: {
    en: 'With this value of {signal}, the unit does not do what the row “{block}” asks.',
    ru: 'При таком значении {signal} автомат не выполняет того, что требует строка «{block}».',
  },
  noSignals: { en: 'This column has no signals.', ru: 'В этом столбце нет сигналов.' },
  unknownSignal: {
    en: 'This is not a control signal. The signals are: {known}.',
    ru: 'Такого управляющего сигнала нет. Сигналы: {known}.',
  },
  signalTwice: {
    en: '{signal} is already in a column.',
    ru: 'Сигнал {signal} уже входит в один из столбцов.',
  },
  columnNumbers: {
    en: 'Number the columns y1, y2, … with no gaps or repeats.',
    ru: 'Нумеруйте столбцы y1, y2, … без пропусков и повторов.',
  },
  missedSignal: {
    en: '{signal} is in no column yet. A signal that merges with none takes a line of its own.',
    ru: 'Сигнал {signal} не вошёл ни в один столбец. Сигнал, который ни с чем не совмещается, занимает отдельную строку.',
  },
  conflict: {
    en: '{first} and {second} cannot share a bit in this way: in the row “{block}” they need different values of it.',
    ru: 'Так совместить {first} и {second} нельзя: в строке «{block}» им нужны разные значения общего разряда.',
  },
  mergesFurther: {
    en: 'The columns are valid, but two of them can still be merged.',
    ru: 'Столбцы допустимы, но два из них ещё можно совместить.',
  },
  shortLine: {
    en: 'A line needs: address, microblock, Y, H, {fields}. Write a dash for what is absent.',
    ru: 'В строке нужны: адрес, микроблок, Y, H, {fields}. Вместо отсутствующего ставьте прочерк.',
  },
  badNumber: {
    en: 'A number from 0 to {most} is needed here. Numbers are binary only if all addresses are, with one length.',
    ru: 'Здесь нужно число от 0 до {most}. Числа считаются двоичными, только если все адреса двоичные и одной длины.',
  },
  addressTwice: {
    en: 'There is already a word at address {address}.',
    ru: 'Слово с адресом {address} уже есть.',
  },
  unknownBlock: {
    en: 'The program has no such microblock. An empty step is a dash.',
    ru: 'В микропрограмме нет такого микроблока. Пустой шаг обозначается прочерком.',
  },
  unknownCondition: { en: 'H is one of: {known}.', ru: 'В поле H допустимо: {known}.' },
  badCommand: { en: 'Y is written with 0, 1 and x.', ru: 'Поле Y записывается символами 0, 1 и x.' },
  commandLength: {
    en: 'Y needs a bit for each of your merged columns: {wanted}, not {length}.',
    ru: 'В поле Y нужно по разряду на каждый ваш совмещённый столбец: {wanted}, а не {length}.',
  },
  wrongCommand: {
    en: 'At address {address}, the bit {bit} does not give {signal} the value that the row “{block}” needs.',
    ru: 'По адресу {address} разряд {bit} не даёт сигналу {signal} значения, нужного в строке «{block}».',
  },
  noStart: {
    en: 'The unit starts at address 0, and there is no word there.',
    ru: 'Автомат начинает работу с адреса 0, а слова с таким адресом нет.',
  },
  wrongStart: {
    en: 'The unit starts at address 0, but the program does not start with that microblock.',
    ru: 'Автомат начинает работу с адреса 0, но микропрограмма начинается не с этого микроблока.',
  },
  nowhere: {
    en: 'The word at address {address}{values, select, none {} other { with {values}}} leads to no word: its next address is unsettled or unused.',
    ru: 'Слово по адресу {address}{values, select, none {} other { при {values}}} никуда не ведёт: следующий адрес не определён или не занят.',
  },
  stuck: {
    en: 'From address {address}{values, select, none {} other { with {values}}} your ROM goes round empty steps for ever, while the program goes on.',
    ru: 'С адреса {address}{values, select, none {} other { при {values}}} ваше ПЗУ зацикливается на пустых шагах, а микропрограмма продолжается.',
  },
  wrongTurn: {
    en: 'From address {address}{values, select, none {} other { with {values}}} your ROM comes to {block}, and the program does not.',
    ru: 'С адреса {address}{values, select, none {} other { при {values}}} ваше ПЗУ приходит к {block}, а микропрограмма — нет.',
  },
  lateTest: {
    en: 'At address {address}, {name} is tested in another tick than in the program, and {block} may change it in between.',
    ru: 'По адресу {address} условие {name} проверяется не в том такте, что в микропрограмме, а {block} может его за это время изменить.',
  },
  wrongSize: {
    en: '{figure, select, words {Your ROM has another number of words} width {The fields of your word add up to another width} other {The words and the width are right, but the number of bits is not}}.',
    ru: '{figure, select, words {В вашем ПЗУ другое число слов} width {Поля вашего слова дают в сумме другую разрядность} other {Число слов и разрядность верны, а объём — нет}}.',
  },
});
