import { defineMessages } from '@sintez/core/derivation';

export const messages = defineMessages('defence', {
  questions: { en: 'Questions for the defence', ru: 'Вопросы к защите' },
  answers: { en: 'Answers', ru: 'Ответы' },
  numbered: { en: '{number}) {text}', ru: '{number}) {text}' },
  drawing: { en: 'The circuit that the questions are about', ru: 'Схема, к которой относятся вопросы' },
  reaction: {
    en: 'Follow the vector {vector} through the circuit. What are {gate} and {output}?',
    ru: 'Проследите прохождение набора {vector} через схему. Чему равны {gate} и {output}?',
  },
  path: {
    en: 'Show a longest path. What is the delay?',
    ru: 'Покажите самый длинный путь. Чему равна задержка?',
  },
  pathAnswer: { en: '{path}; the delay is {delay}.', ru: '{path}; задержка равна {delay}.' },
  stuck: {
    en: 'The wire {gate} is stuck at {value}. Give a vector that shows it at an output.',
    ru: 'На линии {gate} постоянно {value}. Назовите набор, на котором это видно на выходе.',
  },
  stuckAnswer: {
    en: '{count, plural, =0 {There is none, so the circuit is redundant.} one {Only {vectors}.} other {Any of # vectors, such as {vectors}.}}',
    ru: '{count, plural, =0 {Такого набора нет: схема избыточна.} =1 {Только {vectors}.} other {Подходящих наборов: #, например {vectors}.}}',
  },
  twoInputs: {
    en: 'How many two-input gates of its kind, with inverters, would replace the gate {gate}?',
    ru: 'Сколько двухвходовых элементов того же типа, считая инверторы, нужно для замены элемента {gate}?',
  },
  inverters: {
    en: 'Which inputs would need inverters if they came in one phase?',
    ru: 'Для каких входов понадобятся инверторы, если входы станут однофазными?',
  },
  free: {
    en: 'The task leaves {output} open on {vector}. What does your circuit give there, and why is that allowed?',
    ru: 'На наборе {vector} значение {output} не задано. Что выдаёт ваша схема и почему это допустимо?',
  },
  freeAnswer: {
    en: '{value}. The vector does not occur, so either value will do.',
    ru: '{value}. Этот набор не встречается, поэтому годится любое значение.',
  },
  word: {
    en: 'Run the word {word} from the initial state. Which states does the automaton pass?',
    ru: 'Подайте слово {word} в начальном состоянии. Через какие состояния пройдёт автомат?',
  },
  fewest: {
    en: 'How many states does the minimal automaton have, and how many flip-flops does it need?',
    ru: 'Сколько состояний у минимального автомата и сколько ему нужно триггеров?',
  },
  states: {
    en: 'How many states do the Mealy and the Moore automata of this GSA have, and where are their marks put?',
    ru: 'Сколько состояний у автоматов Мили и Мура для этой ГСА и где ставятся их отметки?',
  },
  statesAnswer: {
    en: '{mealy} at the entrances after operators, and {moore} on the operators. The start and the end are one state.',
    ru: '{mealy} — на входах вершин за операторными, {moore} — на самих операторных. Начало и конец — одно состояние.',
  },
  tick: {
    en: 'The Mealy automaton is in its first state, and {values}. Which microoperations does it issue?',
    ru: 'Автомат Мили находится в первом состоянии, и {values}. Какие микрооперации он выдаёт?',
  },
  blocks: {
    en: 'Run the microprogram{inputs, select, none {} other { with {inputs}}}. Which microblocks does it pass?',
    ru: 'Выполните микропрограмму{inputs, select, none {} other { при {inputs}}}. Через какие микроблоки она пройдёт?',
  },
  signals: {
    en: 'Show the path of the data in {block}. Which control signals must be 1, and which do not matter?',
    ru: 'Покажите путь данных в микроблоке {block}. Какие управляющие сигналы должны быть равны 1, а какие безразличны?',
  },
  signalsAnswer: {
    en: 'Must be 1: {ones}. Do not matter: {free}.',
    ru: 'Равны 1: {ones}. Безразличны: {free}.',
  },
  adders: {
    en: 'How many adders do the microblocks share, and why is that enough?',
    ru: 'Сколько общих сумматоров у микроблоков и почему этого достаточно?',
  },
  addersAnswer: {
    en: '{count}. Only additions in the same tick need different adders, and a register that steps by 1 is a counter.',
    ru: '{count}. Разные сумматоры нужны только сложениям одного такта, а регистр, меняющийся на 1, — это счётчик.',
  },
  plain: { en: '{text}.', ru: '{text}.' },
});
