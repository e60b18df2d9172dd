import { defineMessages } from '../../derivation/message.ts';

export const messages = defineMessages('automata', {
  summary: {
    en: '{model}, {whole, select, true {completely specified} other {partial}}. States: {states}; transitions: {transitions}. The initial state is {initial}.',
    ru: '{model}, {whole, select, true {полностью определённый} other {частичный}}. Состояний: {states}, переходов: {transitions}. Начальное состояние — {initial}.',
  },
  graph: { en: 'The graph of the automaton', ru: 'Граф автомата' },
  transitions: { en: 'Transitions', ru: 'Таблица переходов' },
  markedTransitions: { en: 'Transitions, with the marks of the states', ru: 'Отмеченная таблица переходов' },
  outputs: { en: 'Outputs', ru: 'Таблица выходов' },
  direct: { en: 'The direct table of transitions', ru: 'Прямая таблица переходов' },
  reverse: { en: 'The reverse table of transitions', ru: 'Обратная таблица переходов' },
  from: { en: 'State', ru: 'Исходное состояние' },
  to: { en: 'Next state', ru: 'Состояние перехода' },
  input: { en: 'Input', ru: 'Входной сигнал' },
  output: { en: 'Output', ru: 'Выходной сигнал' },
  mark: { en: 'Mark', ru: 'Отметка' },
  state: { en: 'State', ru: 'Состояние' },
  longTable: {
    en: 'The table has {rows, number} rows, and is not shown.',
    ru: 'Таблица не приводится, строк в ней: {rows, number}.',
  },
  reaction: { en: 'The reaction to a word', ru: 'Реакция на входное слово' },
  tick: { en: 'Tick', ru: 'Такт' },
  undefinedAfter: {
    en: 'The transition in tick {tick} is not given, so the rest of the reaction is undefined.',
    ru: 'Переход в такте {tick} не задан, поэтому дальше реакция не определена.',
  },
  toMealy: { en: 'Conversion to a Mealy automaton', ru: 'Переход к автомату Мили' },
  toMealyRule: {
    en: 'The states and transitions stay. The mark of each state moves to all the arcs that enter it.',
    ru: 'Состояния и переходы сохраняются. Отметка каждого состояния переносится на все входящие в него дуги.',
  },
  toMoore: { en: 'Conversion to a Moore automaton', ru: 'Переход к автомату Мура' },
  toMooreRule: {
    en: 'Each state is split by the outputs with which it is entered. A new state is marked with its output, and has the transitions of the state that it came from.',
    ru: 'Каждое состояние расщепляется по выходным сигналам входящих в него дуг. Новое состояние отмечается своим сигналом и наследует переходы исходного.',
  },
  splitStates: { en: 'The states of the Moore automaton', ru: 'Состояния автомата Мура' },
  newState: { en: 'New state', ru: 'Новое состояние' },
  equivalence: { en: 'Equivalence', ru: 'Эквивалентность' },
  equal: {
    en: 'The automata are equivalent: they react alike to every word.',
    ru: 'Автоматы эквивалентны: на любое входное слово они реагируют одинаково.',
  },
  undecided: {
    en: 'There are too many pairs of states to look through. No difference was found among those that were.',
    ru: 'Пар состояний слишком много для полного перебора. Среди просмотренных различий нет.',
  },
  different: {
    en: 'The automata are not equivalent. A shortest word that tells them apart: {word}.',
    ru: 'Автоматы не эквивалентны. Кратчайшее различающее слово: {word}.',
  },
  differentMarks: {
    en: 'The automata are not equivalent: their initial states have different marks.',
    ru: 'Автоматы не эквивалентны: у их начальных состояний разные отметки.',
  },
  covers: {
    en: 'Yet the {which, select, first {first does all that the second} other {second does all that the first}} specifies.',
    ru: 'При этом {which, select, first {первый выполняет всё, что задано во втором} other {второй выполняет всё, что задано в первом}}.',
  },
  reactionOf: {
    en: 'The reaction of the {which, select, first {first} other {second}} automaton',
    ru: 'Реакция {which, select, first {первого} other {второго}} автомата',
  },
  minimization: { en: 'Minimisation of the automaton', ru: 'Минимизация автомата' },
  unreachable: {
    en: 'No word leads to these states, so they are left out: {states}.',
    ru: 'Эти состояния недостижимы из начального и исключаются: {states}.',
  },
  partitionRule: {
    en: 'States that give the same outputs form the first classes. A class then splits wherever its states go to different classes on the same input, until nothing splits.',
    ru: 'Состояния с одинаковыми выходными сигналами образуют первые классы. Затем класс расщепляется, если под действием одного сигнала его состояния переходят в разные классы, — пока разбиение не перестанет меняться.',
  },
  partition: {
    en: 'Transitions between the classes of {name}',
    ru: 'Переходы между классами разбиения {name}',
  },
  class: { en: 'Class', ru: 'Класс' },
  nextClass: { en: 'Next class', ru: 'Класс перехода' },
  lastPartition: {
    en: 'The next partition would repeat {name}, so its classes are those of equivalent states. One state of each is kept.',
    ru: 'Следующее разбиение совпадает с {name}, значит, это классы эквивалентных состояний. Из каждого остаётся одно состояние.',
  },
  pairsRule: {
    en: 'The automaton is partial. Two states are incompatible (×) if their outputs contradict each other, or if they lead to an incompatible pair. A cell lists the pairs that its own pair leads to.',
    ru: 'Автомат частичный. Два состояния несовместимы (×), если их выходные сигналы противоречат друг другу или они переходят в несовместимую пару. В клетке перечислены пары, в которые переходит данная.',
  },
  pairs: { en: 'The compatibility of states', ru: 'Треугольная таблица совместимости' },
  maximal: {
    en: 'The maximal classes of compatible states: {classes}.',
    ru: 'Максимальные классы совместимости: {classes}.',
  },
  coverRule: {
    en: 'A closed cover holds every state, and each set that one of its classes goes to lies within a class. Its classes become the new states.',
    ru: 'Замкнутое покрытие содержит все состояния, а каждое множество, в которое переходит его класс, целиком лежит в одном из классов. Классы становятся новыми состояниями.',
  },
  cover: { en: 'The closed cover', ru: 'Замкнутое покрытие' },
  implied: { en: 'Goes to', ru: 'Порождаемые множества' },
  manyStates: {
    en: 'The steps are shown for up to {most} states.',
    ru: 'Шаги приводятся для автоматов, в которых не больше {most} состояний.',
  },
  minimal: {
    en: 'States: {before} → {after}. {proven, select, true {No automaton has fewer.} other {The search ran out of steps, so fewer may do.}} The result was checked against the given automaton.',
    ru: 'Число состояний: {before} → {after}. {proven, select, true {Меньше получить нельзя.} other {Перебор не завершён, возможно, хватит и меньшего числа.}} Результат сверен с исходным автоматом.',
  },
  alreadyMinimal: {
    en: '{proven, select, true {The automaton is minimal already.} other {No states could be merged before the search ran out of steps.}}',
    ru: '{proven, select, true {Автомат уже минимален.} other {За отведённое число шагов объединить состояния не удалось.}}',
  },
});
