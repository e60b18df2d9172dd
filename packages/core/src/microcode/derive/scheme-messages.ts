import { defineMessages, type Message } from '../../derivation/message.ts';
import { TWO_TIMINGS, type ControlChoice } from '../control/schemes.ts';
import { schemeNames } from '../messages.ts';

const titles = defineMessages('microcodeTitle', {
  sequential: { en: '{scheme}, sequential', ru: '{scheme}, последовательный вариант' },
  pipelined: { en: '{scheme}, pipelined', ru: '{scheme}, конвейерный вариант' },
});

/** The name of a scheme, with its timing if it has two. */
export function titleOf({ scheme, pipelined }: ControlChoice): Message {
  const name = schemeNames[scheme]();
  return TWO_TIMINGS.includes(scheme)
    ? titles[pipelined ? 'pipelined' : 'sequential']({ scheme: name })
    : name;
}

export const schemeRules = defineMessages('microcodeScheme', {
  hardwired: {
    en: 'The control unit is a Moore automaton with a state for each tick of the program. The logic δ finds the next state from the state and the conditions X, so a branch of any width takes no extra tick. The logic λ gives the microcommand Y.',
    ru: 'Управляющий автомат — автомат Мура, у которого каждому такту микропрограммы отвечает состояние. Схема δ находит следующее состояние по текущему и по условиям X, поэтому любое ветвление обходится без лишних тактов. Схема λ выдаёт микрокоманду Y.',
  },
  'address-rom': {
    en: 'ROM 1 holds the microcommand Y and the code H of the condition to test. The value q of that condition and the present address together address ROM 2, which holds the next address.',
    ru: 'В ROM 1 хранятся микрокоманда Y и код H проверяемого условия. Значение q этого условия вместе с текущим адресом поступает на адресное ПЗУ ROM 2, где хранится следующий адрес.',
  },
  explicit: {
    en: 'A word holds both next addresses. The field H picks a condition, and its value q chooses A0 or A1. A step with no test has the same address in both.',
    ru: 'В слове записаны оба следующих адреса. Поле H выбирает условие, а его значение q — адрес A0 или A1. У шага без проверки эти адреса одинаковы.',
  },
  partial: {
    en: 'A word holds the top bits S of the next address. The last bit q is the condition that H picks, or the bit e where there is no test.',
    ru: 'В слове записаны старшие разряды S следующего адреса. Младший разряд q — это условие, выбранное полем H, а без проверки — разряд e.',
  },
  'short-cycle': {
    en: 'Even words are in ROM 0 and odd ones in ROM 1. Both are read at the row S while the operational unit works. The condition q then only chooses which of the two enters the register MK, so it does not wait for a ROM.',
    ru: 'Чётные слова лежат в ROM 0, нечётные — в ROM 1. Оба ПЗУ читаются по адресу S, пока работает операционный автомат. Условие q лишь выбирает, какое из двух слов попадёт в регистр MK, и время чтения ПЗУ к его задержке не добавляется.',
  },
  regular: {
    en: 'A word holds one address S. It is taken if the condition that H picks differs from the bit e. Otherwise the address grows by 1.',
    ru: 'В слове записан один адрес S. Переход по нему выполняется, если условие, выбранное полем H, не равно разряду e. Иначе адрес увеличивается на 1.',
  },
  natural: {
    en: 'There are two kinds of word, told apart by the bit k. An operational word holds a microcommand, and the next address follows it. A jump word goes to S if the condition that H picks differs from e, and in its tick CE stops the clock of the operational unit.',
    ru: 'Слова бывают двух видов и различаются разрядом k. Операционное слово содержит микрокоманду, и за ним выполняется следующее по адресу. Слово перехода передаёт управление по адресу S, если условие, выбранное полем H, не равно e; в его такте сигнал CE запрещает синхронизацию операционного автомата.',
  },
  predictive: {
    en: 'Where a condition depends on the microcommand (F = 1), the next word is read by the guess P without waiting for it. On a wrong guess, miss holds the register MK and stops the clock of the operational unit for a tick. The step then runs again, and the condition saved in the flip-flop kept chooses the address.',
    ru: 'Если условие зависит от микрокоманды (F = 1), следующее слово читается заранее по прогнозу P. При ошибке сигнал miss на один такт запрещает запись в регистр MK и синхронизацию операционного автомата. Затем шаг повторяется, а адрес выбирает условие, сохранённое в триггере kept.',
  },
});

export const timingRules = defineMessages('microcodeTiming', {
  sequential: {
    en: 'The units work in turn. Within one tick the ROM is read at the address in the register A, the operational unit runs the microcommand, and its conditions choose the next address. A reset makes the address 0.',
    ru: 'Автоматы работают по очереди. За один такт читается ПЗУ по адресу из регистра A, операционный автомат выполняет микрокоманду, и его условия определяют следующий адрес. Сброс устанавливает адрес 0.',
  },
  pipelined: {
    en: 'The units work at once: while the word in the register MK runs, the next is read. A condition that depends on the microcommand would come too late, so a flag keeps it and an empty step tests it.',
    ru: 'Автоматы работают одновременно: пока выполняется слово из регистра MK, читается следующее. Условие, зависящее от микрокоманды, при этом опаздывает, поэтому оно запоминается во флаге и проверяется в пустом шаге.',
  },
  startUp: {
    en: 'After a reset the register MK holds no word, and the flip-flop started is 0. For that one tick the address is 0, and the signal CE stops the clock of the operational unit.',
    ru: 'После сброса в регистре MK ещё нет слова, а триггер started равен 0. В этом единственном такте читается адрес 0, а сигнал CE запрещает синхронизацию операционного автомата.',
  },
  stack: {
    en: 'A call pushes the address to return to on the stack, and a return takes it off. The signals K tell the stack which to do.',
    ru: 'Вызов помещает адрес возврата в стек, а возврат извлекает его. Стеком управляют сигналы K.',
  },
});

export const fieldMeanings = defineMessages('microcodeField', {
  Y: { en: 'The microcommand, from y1 on', ru: 'Микрокоманда, начиная с y1' },
  H: { en: 'The code of the condition to test', ru: 'Код проверяемого условия' },
  A0: { en: 'The next address if the condition is 0', ru: 'Следующий адрес, если условие равно 0' },
  A1: { en: 'The next address if the condition is 1', ru: 'Следующий адрес, если условие равно 1' },
  S: { en: 'The address to jump to', ru: 'Адрес перехода' },
  e: {
    en: 'The jump is taken if the condition differs from it',
    ru: 'Переход выполняется, если условие не равно e',
  },
  SPaired: { en: 'The top bits of the next address', ru: 'Старшие разряды следующего адреса' },
  ePaired: { en: 'Its last bit where there is no test', ru: 'Его младший разряд при переходе без проверки' },
  k: { en: '0 in an operational word, 1 in a jump word', ru: '0 в операционном слове, 1 в слове перехода' },
  L: { en: 'Loads the flags', ru: 'Запись во флаги' },
  K: {
    en: '00 usual, 01 call, 10 return, 11 functional jump',
    ru: '00 — обычный переход, 01 — вызов, 10 — возврат, 11 — функциональный',
  },
  T: {
    en: 'The address of a subroutine, or the number of a jump table',
    ru: 'Адрес подпрограммы или номер таблицы переходов',
  },
  F: { en: 'The condition is guessed', ru: 'Условие предсказывается' },
  P: { en: 'The guess', ru: 'Прогноз условия' },
});
