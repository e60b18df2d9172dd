import { defineMessages } from '../../derivation/message.ts';

export const messages = defineMessages('gsa.derive', {
  chart: { en: 'Graph-scheme of the algorithm', ru: 'Граф-схема алгоритма' },
  summary: {
    en: 'The GSA has {operators, plural, one {# operator vertex} other {# operator vertices}} and {conditions, plural, one {# conditional vertex} other {# conditional vertices}}. Logical conditions: {inputs, number}; microoperations: {outputs, number}.',
    ru: 'Операторных вершин в ГСА — {operators, number}, условных — {conditions, number}. Логических условий — {inputs, number}, микроопераций — {outputs, number}.',
  },
  undrawn: {
    en: 'A GSA of more than {most, number} vertices is not drawn here.',
    ru: 'ГСА, в которой больше {most, number} вершин, здесь не изображается.',
  },
  meaningful: { en: 'Meaningful GSA', ru: 'Содержательная ГСА' },
  coded: { en: 'Coded GSA', ru: 'Закодированная ГСА' },
  legend: { en: 'Codes of the conditions and microoperations', ru: 'Кодирование условий и микроопераций' },
  code: { en: 'Code', ru: 'Код' },
  meaning: { en: 'Meaning', ru: 'Содержание' },
  shifts: { en: 'Shift distribution', ru: 'Распределение сдвигов' },
  operation: { en: 'Microoperation', ru: 'Микрооперация' },
  mayChange: { en: 'May change', ru: 'Может изменить' },
  lsa: { en: 'Logical scheme of the algorithm', ru: 'Логическая схема алгоритма' },
  lsaRule: {
    en: 'A condition goes on at 1, and at 0 jumps from its arrow ↑ to the arrow ↓ with the same number. ω always jumps.',
    ru: 'Если условие равно 1, выполняется следующий член, а если 0 — переход от стрелки ↑ к стрелке ↓ с тем же номером. ω — безусловный переход.',
  },
  matrix: { en: 'Transition functions', ru: 'Функции перехода' },
  matrixRule: {
    en: 'The function from one operator to another is the sum of the paths between them that pass only conditions. The functions of a row are orthogonal, and where all are 0 the algorithm waits.',
    ru: 'Функция перехода от одного оператора к другому — дизъюнкция путей между ними, проходящих только через условные вершины. Функции одной строки ортогональны; когда все они равны 0, алгоритм ждёт.',
  },
  matrixCaption: { en: 'Matrix scheme of the algorithm', ru: 'Матричная схема алгоритма' },
  functionList: { en: 'Transition functions that are not 0', ru: 'Ненулевые функции перехода' },
  function: { en: 'Function', ru: 'Функция' },
  fromOperator: { en: 'From', ru: 'От оператора' },
  toOperator: { en: 'To', ru: 'К оператору' },
  start: { en: 'Start', ru: 'Начало' },
  end: { en: 'End', ru: 'Конец' },
  manyFunctions: {
    en: 'The functions have more than {most, number} terms, and are not written out.',
    ru: 'В функциях больше {most, number} термов, поэтому они не выписываются.',
  },
  marking: {
    en: 'Marking for a {model, select, mealy {Mealy} other {Moore}} automaton',
    ru: 'Разметка ГСА для автомата {model, select, mealy {Мили} other {Мура}}',
  },
  mealy: {
    en: '{first} marks the entrance of the vertex after the start, and that of the end. Every other entrance that follows an operator gets a mark of its own. A transition is a path from mark to mark through one operator, or to the end through none.',
    ru: 'Символом {first} отмечаются вход вершины, следующей за начальной, и вход конечной. Входы остальных вершин, следующих за операторными, получают разные отметки. Переход — это путь от отметки до отметки через одну операторную вершину или путь в конечную вершину без операторных.',
  },
  moore: {
    en: '{first} marks the start and the end. Every operator gets a mark of its own, and its microoperations are the outputs of that state. A transition is a path from mark to mark through conditions alone.',
    ru: 'Символом {first} отмечаются начальная и конечная вершины. Каждая операторная вершина получает свою отметку, а её микрооперации — выходные сигналы этого состояния. Переход — это путь от отметки до отметки только через условные вершины.',
  },
  mealyWait: {
    en: 'In a wait the automaton keeps its state and gives no output.',
    ru: 'При ожидании автомат остаётся в том же состоянии и не выдаёт сигналов.',
  },
  stay: {
    en: 'In a wait the automaton keeps its state and repeats its outputs.',
    ru: 'При ожидании автомат остаётся в том же состоянии и повторяет его выходные сигналы.',
  },
  empty: {
    en: 'A wait passes through an empty microinstruction, so no microoperation is repeated. Its state is marked at the entrance of the waiting vertex, unless the start or an empty operator stands just before it.',
    ru: 'Ожидание проходит через пустую микрокоманду, поэтому микрооперации не повторяются. Её состояние отмечено на входе ждущей вершины, если прямо перед ней не стоит начальная или пустая операторная вершина.',
  },
  marked: { en: 'Marked GSA', ru: 'Отмеченная ГСА' },
  states: {
    en: 'The automaton has {states, plural, one {# state} other {# states}}.',
    ru: 'У автомата {states, plural, one {# состояние} few {# состояния} other {# состояний}}.',
  },
  tables: { en: 'Transition tables', ru: 'Таблицы переходов' },
  paths: {
    en: 'There {paths, plural, one {is # transition path} other {are # transition paths}}. A condition that a path meets twice is written once, and a path that needs both of its values is dropped.',
    ru: 'Путей перехода — {paths, number}. Условие, которое встречается на пути дважды, записывается один раз, а путь, требующий обоих его значений, отбрасывается.',
  },
  manyPaths: {
    en: 'There are more than {most, number} transition paths, so the automaton is given only by its table with nodes.',
    ru: 'Путей перехода больше {most, number}, поэтому автомат задаётся только таблицей с узлами.',
  },
  graph: { en: 'Graph of the automaton', ru: 'Граф автомата' },
  nodes: { en: 'Nodes', ru: 'Узлы' },
  nodeRule: {
    en: 'A node marks the entrance of a condition where paths meet, so that what follows is written once. It is not a state, and takes no tick. Nodes: {nodes, number}; rows of the table: {rows, number}.',
    ru: 'Узлом отмечается вход условной вершины, где сходятся пути: их общее продолжение записывается один раз. Узел — не состояние и такта не занимает. Узлов — {nodes, number}, строк в таблице — {rows, number}.',
  },
  withNodes: { en: 'GSA with states and nodes', ru: 'ГСА с отметками состояний и узлов' },
  nodeTable: { en: 'Reverse table with nodes', ru: 'Обратная таблица переходов с узлами' },
  from: { en: 'From state or node', ru: 'Исходное состояние, узел' },
  to: { en: 'To state or node', ru: 'Состояние, узел перехода' },
  input: { en: 'Input', ru: 'Входной сигнал' },
  output: { en: 'Output', ru: 'Выходной сигнал' },
  sameState: { en: 'the same state', ru: 'то же состояние' },
  independence: { en: 'Independence of the conditions', ru: 'Условие независимости' },
  independenceRule: {
    en: 'A Mealy automaton gives its outputs while it still reads its inputs, so no microoperation may change a condition of its own transition.',
    ru: 'Автомат Мили выдаёт сигналы, продолжая читать входы, поэтому микрооперация не должна менять условий своего же перехода.',
  },
  independent: {
    en: 'Under the given shift distribution this holds on every transition.',
    ru: 'При заданном распределении сдвигов это выполняется на всех переходах.',
  },
  dependences: { en: 'Where independence fails', ru: 'Нарушения условия независимости' },
  unremedied: {
    en: 'The automaton may give wrong outputs. Latch the conditions, add states, or use a Moore automaton.',
    ru: 'Автомат может выдать неверные сигналы. Запомните условия, введите дополнительные состояния или перейдите к автомату Мура.',
  },
  byLatch: {
    en: 'The operational unit holds these conditions in flip-flops for the length of a tick, and the control circuit stays as it is: {conditions}.',
    ru: 'Операционный автомат запоминает эти условия в триггерах на время такта, а схема управляющего автомата не меняется: {conditions}.',
  },
  byStates: {
    en: 'Each such operator has a state at its entrance. The conditions lead to that state with no output, and the operator is issued from it on no condition.',
    ru: 'Вход каждой такой операторной вершины отмечен состоянием. Условия приводят в него без выходных сигналов, а микрокоманда выдаётся из него безусловно.',
  },
  byMoore: {
    en: 'A Moore automaton is built instead, since its outputs do not depend on the inputs.',
    ru: 'Вместо него строится автомат Мура: его выходные сигналы не зависят от входных.',
  },
  equivalence: { en: 'Equivalence of the GSAs', ru: 'Равносильность ГСА' },
  equivalenceRule: {
    en: 'Two GSAs are equivalent if they issue the same operators on every admissible sequence of vectors. {shifts, select, true {After an operator, only the conditions that the shift distribution gives it may change; a microoperation that it does not list may change any.} other {No shift distribution is given, so any operator may change any condition.}}',
    ru: 'Две ГСА равносильны, если их значения совпадают на любой допустимой последовательности наборов. {shifts, select, true {После оператора меняются только условия, указанные для него в распределении сдвигов; микрооперация, которой там нет, может изменить любое.} other {Распределение сдвигов не задано, поэтому любой оператор может изменить любое условие.}}',
  },
  equivalent: { en: 'The GSAs are equivalent.', ru: 'ГСА равносильны.' },
  different: {
    en: 'The GSAs are not equivalent: they part at step {steps, number}.',
    ru: 'ГСА не равносильны: они расходятся на шаге {steps, number}.',
  },
  counterexample: {
    en: 'A shortest sequence that tells them apart',
    ru: 'Кратчайшая различающая последовательность наборов',
  },
  step: { en: 'Step', ru: 'Шаг' },
  first: { en: 'First GSA', ru: 'Первая ГСА' },
  second: { en: 'Second GSA', ru: 'Вторая ГСА' },
  waiting: { en: 'Waits', ru: 'Ожидание' },
});
