import { defineMessages } from '@sintez/core/derivation';

export const controlMessages = defineMessages('cli-control', {
  outOfScope: {
    en: '{flag} does not apply to {kind, select, machine {an automaton} chart {a GSA} program {a microprogram} other {a function or a circuit}}.',
    ru: 'Параметр {flag} неприменим к {kind, select, machine {автомату} chart {ГСА} program {микропрограмме} other {функции или схеме}}.',
  },
  asChart: {
    en: '{other} treats the microprogram as a GSA, and {flag} does not apply to a GSA.',
    ru: 'С параметром {other} микропрограмма рассматривается как ГСА, а к ГСА параметр {flag} неприменим.',
  },
  noFunction: {
    en: 'This is {kind, select, chart {a GSA} program {a microprogram} other {an automaton}}, and a function or a circuit is needed here. “sintez synthesize” builds its circuit, and “sintez analyze” prints its tables.',
    ru: 'Это {kind, select, chart {ГСА} program {микропрограмма} other {автомат}}, а здесь нужна функция или схема. Схему строит «sintez synthesize», а таблицы выводит «sintez analyze».',
  },
  noStates: {
    en: 'Only an automaton or a GSA has states to encode. Name a .kiss2, .fsm or .lsa file, or an automaton’s table.',
    ru: 'Кодировать состояния можно только у автомата или ГСА. Укажите файл .kiss2, .fsm, .lsa или таблицу автомата.',
  },
  unlike: {
    en: 'An automaton or a GSA can be compared only with another automaton or GSA.',
    ru: 'Автомат или ГСА можно сравнить только с другим автоматом или ГСА.',
  },
  notMarked: {
    en: '{flag} applies only when a GSA is compared with an automaton.',
    ru: 'Параметр {flag} применим только при сравнении ГСА с автоматом.',
  },
  noWord: { en: 'Give the input word with --word.', ru: 'Укажите входное слово в --word.' },
  shifts: {
    en: '--shifts needs operations with the conditions that they may change, as in “y1:x1,x2;y3:x2”, not “{text}”.',
    ru: 'В --shifts нужны микрооперации с условиями, которые они могут изменить, например «y1:x1,x2;y3:x2», а не «{text}».',
  },
  unknownLabel: {
    en: '--shifts names “{name}”, but the GSA has no such {isCondition, select, true {condition} other {operation}}.',
    ru: 'В --shifts указано «{name}», но в ГСА нет {isCondition, select, true {такого условия} other {такой микрооперации}}.',
  },
  minimal: {
    en: 'States: {before} before, {after} after. {proven, select, true {No automaton with fewer exists.} other {It is not proven that none with fewer exists.}}',
    ru: 'Состояний было {before}, стало {after}. {proven, select, true {Автомата с меньшим числом состояний не существует.} other {Минимальность не доказана.}}',
  },
  state: { en: 'State', ru: 'Состояние' },
  code: { en: 'Code', ru: 'Код' },
  encoded: {
    en: 'Encoding: {encoding}; {bits, plural, one {# bit} other {# bits}}. Transitions with a race: {races}, with a critical one: {critical}.',
    ru: 'Кодирование: {encoding}; разрядов: {bits}. Переходов с гонками: {races}, из них с критическими: {critical}.',
  },
  memory: {
    en: '{count, plural, one {# {type} flip-flop} other {# {type} flip-flops}}. Encoding: {encoding}.',
    ru: '{type}-триггеров: {count}. Кодирование: {encoding}.',
  },
  cost: {
    en: 'Cost {total}: logic {logic}, inverters {inverters}, decoder {decoder}, memory {memory}. Delay {delay}.',
    ru: 'Цена {total}: логика {logic}, инверторы {inverters}, дешифратор {decoder}, память {memory}. Задержка {delay}.',
  },
  textbookCost: { en: 'The textbook’s circuit costs {total}.', ru: 'Цена схемы по учебнику — {total}.' },
  checked: {
    en: 'Checked against the automaton in every reachable state.',
    ru: 'Схема сверена с автоматом во всех достижимых состояниях.',
  },
  initially: { en: 'initially {value}', ru: 'вначале {value}' },
  singledOut: { en: '(► marks what is singled out)', ru: '(знаком ► отмечено выделенное)' },
  flaws: { en: 'Flaws', ru: 'Замечания' },
  noFlaws: {
    en: 'In every state exactly one thing is done on every input.',
    ru: 'В каждом состоянии на каждый входной сигнал задан ровно один переход.',
  },
  transitions: { en: 'The reverse table', ru: 'Обратная таблица переходов' },
  figure: { en: 'Figure', ru: 'Рисунок' },
  tooLargeToDraw: {
    en: 'The automaton has too many states or transitions to draw. Use --to dot, and draw it with Graphviz.',
    ru: 'В автомате слишком много состояний или переходов для рисунка. Выведите его с --to dot и нарисуйте в Graphviz.',
  },
  nothingToDraw: {
    en: 'Only a flip-flop that is made from another has a circuit to draw. Add --from.',
    ru: 'Схему можно нарисовать только для триггера, построенного из другого. Добавьте --from.',
  },
});
