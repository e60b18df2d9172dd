import { defineMessages } from '@sintez/core/derivation';

export const messages = defineMessages('automaton-checker', {
  size: {
    en: 'This template takes a fully specified Mealy or Moore automaton with 2 to {states} states, 2 to {inputs} different inputs and 1 to {outputs} output bits.',
    ru: 'Для этого шаблона нужен полностью определённый автомат Мили или Мура: от 2 до {states} состояний, от 2 до {inputs} различных входных сигналов и от 1 до {outputs} выходных разрядов.',
  },
  takenName: {
    en: 'The name “{name}” is needed for a flip-flop’s signal. Rename that input or output.',
    ru: 'Имя «{name}» занято сигналом триггера. Переименуйте этот вход или выход.',
  },
  badLine: {
    en: 'This line cannot be read. Write it as “{example}”.',
    ru: 'Строку не удалось прочитать. Образец: «{example}».',
  },
  badMatrix: {
    en: 'Each row of the table needs an input, and then a cell for each state of the heading.',
    ru: 'В каждой строке таблицы нужен входной сигнал, а за ним — по клетке на каждое состояние из заголовка.',
  },
  unknownInput: {
    en: '“{text}” is not an input. The inputs are {names}.',
    ru: '«{text}» — не входной сигнал. Входные сигналы: {names}.',
  },
  unknownOutput: {
    en: '“{text}” is not an output. The outputs are {names}.',
    ru: '«{text}» — не выходной сигнал. Выходные сигналы: {names}.',
  },
  unknownState: {
    en: '“{text}” is not one of the states {names}.',
    ru: '«{text}» — не одно из состояний {names}.',
  },
  manyStates: {
    en: 'A table has at most {most} states.',
    ru: 'В таблице может быть не больше {most} состояний.',
  },
  notACode: {
    en: '“{text}” is not a code: write up to {most} digits 0 and 1.',
    ru: '«{text}» — не код: нужны цифры 0 и 1, не больше {most}.',
  },
  twice: { en: '{state} is listed twice.', ru: 'Состояние {state} указано дважды.' },
  leftOut: {
    en: '{state} is in no class of this partition.',
    ru: 'Состояние {state} не входит ни в один класс этого разбиения.',
  },
  needs: {
    en: 'This step is checked against your answer to “{earlier}”. Finish that one first.',
    ru: 'Этот шаг проверяется по вашему ответу в шаге «{earlier}». Сначала закончите его.',
  },
  wrongState: {
    en: 'Tick {tick}: from {state} on {input}, the next state is not {given}.',
    ru: 'Такт {tick}: из {state} по входу {input} автомат переходит не в {given}.',
  },
  wrongOutput: {
    en: 'Tick {tick}: from {state} on {input}, the output is not {given}.',
    ru: 'Такт {tick}: при переходе из {state} по входу {input} выходной сигнал — не {given}.',
  },
  gap: {
    en: 'No line says what {state} does on {input}.',
    ru: 'Нет строки для состояния {state} и входа {input}.',
  },
  conflict: {
    en: 'Two lines disagree on what {state} does on {input}.',
    ru: 'Для состояния {state} и входа {input} две строки противоречат друг другу.',
  },
  twoMarks: {
    en: '{state} is given two different outputs.',
    ru: 'Состоянию {state} приписаны два разных выходных сигнала.',
  },
  initialOutput: {
    en: 'The output of the initial state is not {given}.',
    ru: 'Выходной сигнал начального состояния — не {given}.',
  },
  differs: {
    en: 'On the word {word}, your automaton’s last transition, from {state} on {input}, gives {given}. That is the wrong output, so a transition on the way has a slip.',
    ru: 'На слове {word} последний переход вашего автомата, из {state} по входу {input}, даёт {given}. Этот выход неверен: ошибка в одном из пройденных переходов.',
  },
  unreachable: {
    en: 'The behaviour is right, but no word leads to {state}.',
    ru: 'Поведение верно, но состояние {state} недостижимо.',
  },
  equivalent: {
    en: 'The behaviour is right, but {first} and {second} are equivalent.',
    ru: 'Поведение верно, но состояния {first} и {second} эквивалентны.',
  },
  merged: {
    en: '{first} and {second} are not {level}-equivalent: {level, select, 0 {their outputs differ} other {the word {word} tells them apart}}.',
    ru: 'Состояния {first} и {second} не являются {level}-эквивалентными: {level, select, 0 {их выходные сигналы различны} other {их различает слово {word}}}.',
  },
  split: {
    en: '{first} and {second} are in different classes, yet they are {level}-equivalent.',
    ru: 'Состояния {first} и {second} попали в разные классы, хотя они {level}-эквивалентны.',
  },
  early: {
    en: 'These partitions are right, but the last one can still be split.',
    ru: 'Эти разбиения верны, но последнее ещё можно измельчить.',
  },
  noCode: { en: '{state} has no code yet.', ru: 'У состояния {state} пока нет кода.' },
  sameCode: {
    en: '{first} and {second} both have the code {code}.',
    ru: 'У состояний {first} и {second} один и тот же код {code}.',
  },
  codeLength: {
    en: 'The codes of {first} and {second} differ in length.',
    ru: 'Коды состояний {first} и {second} разной длины.',
  },
  nextCode: {
    en: 'From {state} ({code}) on {input}, the next code is not {given}.',
    ru: 'Из состояния {state} ({code}) по входу {input} автомат переходит не в код {given}.',
  },
  excitation: {
    en: 'In {state} ({code}) on {input}, {name} cannot be {given, select, d {left open} other {{given}}}.',
    ru: 'В состоянии {state} ({code}) при входе {input} сигнал {name} не может быть {given, select, d {безразличным} other {равен {given}}}.',
  },
  'swapped-inputs': {
    en: '{fact} The two inputs of each flip-flop seem to be swapped.',
    ru: '{fact} Похоже, входы каждого триггера перепутаны местами.',
  },
  'other-flip-flop': {
    en: '{fact} These excitations suit another type of flip-flop.',
    ru: '{fact} Такое возбуждение подходит триггеру другого типа.',
  },
});
