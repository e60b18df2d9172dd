import { defineMessages } from '../../derivation/message.ts';

export const hazardMessages = defineMessages('hazards', {
  transition: { en: 'Simulation of a transition', ru: 'Моделирование перехода' },
  transitionTooLarge: {
    en: 'A transition is shown for circuits of up to {most} gates.',
    ru: 'Переход показывается для схем не более чем из {most} элементов.',
  },
  transitionRule: {
    en: 'The vector <m>A</m> = {from} gives way to <m>B</m> = {to} at tick 0. In asynchronous simulation each gate takes one tick, so its equation is solved with the values of the tick before.',
    ru: 'В такте 0 набор <m>A</m> = {from} сменяется набором <m>B</m> = {to}. При асинхронном моделировании каждый элемент переключается за один такт, поэтому его уравнение решается по значениям предыдущего такта.',
  },
  ticks: { en: 'The gates tick by tick', ru: 'Такты моделирования' },
  gate: { en: 'Gate', ru: 'Элемент' },
  hazard: { en: 'Hazard', ru: 'Риск' },
  kind: {
    en: '{kind, select, static {static} other {dynamic}}',
    ru: '{kind, select, static {стат.} other {дин.}}',
  },
  waveform: {
    en: 'The transition {from} → {to}. Step 1 here is tick 0',
    ru: 'Переход {from} → {to}. Шаг 1 здесь — это такт 0',
  },
  glitch: {
    en: 'The output {name} has a {kind, select, static {static} other {dynamic}} hazard: {trace}.',
    ru: 'На выходе {name} — {kind, select, static {статический} other {динамический}} риск сбоя: {trace}.',
  },
  noGlitch: {
    en: 'With equal delays no output changes more than once.',
    ru: 'При равных задержках ни один выход не переключается больше одного раза.',
  },
  ternaryRule: {
    en: 'Ternary simulation allows for any delays. The inputs that change are ½, so A/B = {vector}. AND is the minimum, OR is the maximum, and NOT is 1 − <m>a</m>.',
    ru: 'Троичное моделирование учитывает любые задержки. Изменяющиеся входы равны ½, переходный набор A/B = {vector}. И\u00a0— это минимум, ИЛИ\u00a0— максимум, НЕ\u00a0— это 1 − <m>a</m>.',
  },
  ternaryTable: { en: 'Ternary simulation', ru: 'Троичное моделирование' },
  ternaryRisk: {
    en: 'A static hazard is possible at {outputs}: the value is the same on A and B, and ½ on A/B.',
    ru: 'Возможен статический риск сбоя ({outputs}): на A и B значения равны, а на A/B получается ½.',
  },
  ternarySafe: {
    en: 'No output has a static hazard on this transition, whatever the delays.',
    ru: 'Статического риска сбоя на выходах при этом переходе нет при любых задержках.',
  },
  search: { en: 'All static hazards', ru: 'Поиск статических рисков сбоя' },
  searchTooLarge: {
    en: 'The search tries every ternary vector, so it is for up to {inputs} inputs and a cost of {cost}.',
    ru: 'Поиск перебирает все троичные наборы, поэтому выполняется, если входов не больше {inputs}, а цена не больше {cost}.',
  },
  searchRule: {
    en: 'The circuit is simulated on all {count, number} ternary vectors. Where it gives ½ though the function is constant on the whole cube, the hazard is a logic one, and one more term removes it. Where the function is equal at both ends but differs on the way, the hazard is the function’s own.',
    ru: 'Схема моделируется на всех троичных наборах (их {count, number}). Если на выходе ½, хотя функция постоянна на всём кубе, риск логический: его устраняет дополнительный терм. Если функция равна на концах перехода, но меняется на промежуточных наборах, риск функциональный.',
  },
  noLogicHazards: {
    en: 'The output {name} has no logic hazards.',
    ru: 'На выходе {name} логических рисков сбоя нет.',
  },
  logicHazards: {
    en: 'Logic hazards of {name}{hidden, plural, =0 {} other {: the first {shown}}}',
    ru: 'Логические риски сбоя на выходе {name}{hidden, plural, =0 {} other {: первые {shown}}}',
  },
  change: { en: 'Transition', ru: 'Переход' },
  term: { en: 'Cure', ru: 'Терм' },
  cure: {
    en: 'The output {name} has {count, plural, one {# logic hazard} other {# logic hazards}}. To be free of {count, plural, one {it} other {them}} it needs {terms, plural, one {# more term} other {# more terms}}.',
    ru: 'На выходе {name} — {count, plural, one {# логический риск} few {# логических риска} other {# логических рисков}} сбоя. Для устранения нужно добавить {terms, plural, one {# терм} few {# терма} other {# термов}}.',
  },
  functional: {
    en: '{count, plural, =0 {The output {name} has no function hazards.} other {Transitions with a function hazard at {name}: # ({pairs}). No term removes these: change one input at a time, or strobe the output.}}',
    ru: '{count, plural, =0 {На выходе {name} функциональных рисков сбоя нет.} other {Переходов с функциональным риском на выходе {name}: # ({pairs}). Термами он не устраняется: нужно менять входы по одному или стробировать выход.}}',
  },
});
