import { defineMessages } from '@sintez/core/derivation';

export const messages = defineMessages('analysis-checker', {
  size: {
    en: 'This template takes a circuit with no flip-flops, of 2 to {inputs} inputs, 1 to {outputs} outputs and 1 to {gates} gates, with at most 300 stuck-at faults.',
    ru: 'Для этого шаблона нужна схема без триггеров: от 2 до {inputs} входов, от 1 до {outputs} выходов, от 1 до {gates} элементов и не больше 300 константных неисправностей.',
  },
  gate: { en: 'Gate', ru: 'Элемент' },
  level: { en: 'Level', ru: 'Уровень' },
  figure: { en: 'Figure', ru: 'Показатель' },
  value: { en: 'Value', ru: 'Значение' },
  cost: { en: 'Quine cost', ru: 'Цена по Квайну' },
  delay: { en: 'Delay, τ', ru: 'Задержка, τ' },
  wrongLevel: { en: '{gate} is not at level {given}.', ru: 'Уровень элемента {gate} не равен {given}.' },
  wrongCost: {
    en: 'The cost is not {given}. Count the inputs of all gates.',
    ru: 'Цена не равна {given}. Сосчитайте входы всех элементов.',
  },
  wrongDelay: {
    en: 'The delay is not {given}. Count the gates on the longest path.',
    ru: 'Задержка не равна {given}. Сосчитайте элементы на самом длинном пути.',
  },
  uncovered: {
    en: 'No cube covers {vector}, on which the output is {value}.',
    ru: 'Набор {vector}, на котором выход равен {value}, не покрыт ни одним кубом.',
  },
  notOneChange: {
    en: 'In “{text}” exactly one input must change.',
    ru: 'В записи «{text}» должен меняться ровно один вход.',
  },
  outputChanges: {
    en: 'The output differs on {from} and {to}, so that change has no static hazard.',
    ru: 'На наборах {from} и {to} выход различен, поэтому статического риска здесь нет.',
  },
  steady: {
    en: 'Between {from} and {to} the output holds its value whatever the delays.',
    ru: 'При переходе между {from} и {to} выход сохраняет значение при любых задержках.',
  },
  missedHazard: {
    en: 'A hazard on a change of {input} is missing.',
    ru: 'Пропущен риск сбоя при переключении {input}.',
  },
  notAVector: {
    en: '“{text}” is not a vector: write 0 or 1 for each input.',
    ru: '«{text}» — не набор: укажите 0 или 1 для каждого входа.',
  },
  missedStem: {
    en: 'No vector shows {signal} stuck at {value}.',
    ru: 'Ни один набор не обнаруживает неисправность «{signal} ≡ {value}».',
  },
  missedBranch: {
    en: 'No vector shows {signal} stuck at {value} on input {pin} of {gate}.',
    ru: 'Ни один набор не обнаруживает неисправность «{signal} ≡ {value}» на входе {pin} элемента {gate}.',
  },
  spare: {
    en: 'The test is complete, but it stays so without {vector}.',
    ru: 'Тест полон, но он останется полным и без набора {vector}.',
  },
});
