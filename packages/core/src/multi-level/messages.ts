import { defineMessages } from '../derivation/message.ts';

export const messages = defineMessages('multiLevel', {
  effort: {
    en: 'The effort must be a number from 0 to {most}, not {effort}.',
    ru: 'Усилие должно быть числом от 0 до {most}, а не {effort}.',
  },
  factoring: { en: 'Factoring and decomposition', ru: 'Факторизация и декомпозиция' },
  gainRule: {
    en: 'Taking <m>m</m> letters out of <m>k</m> terms lowers the cost by {rule}. Here <m>p</m> counts the terms left with one letter, <m>Δ</m> is 1 if all terms take part and 2 otherwise, and <m>r</m> counts the brackets that merge with their neighbours. A step that gains nothing is made only when it opens the way for another.',
    ru: 'Вынесение <m>m</m> букв из <m>k</m> термов уменьшает цену схемы на {rule}. Здесь <m>p</m> — число термов, в которых остаётся одна буква; <m>Δ</m> равно 1, если вынесение производится из всех термов, и 2, если не из всех; <m>r</m> — число скобок, которые сливаются с соседними. Шаг без выигрыша делается, только если он открывает путь следующему.',
  },
  fromForm: {
    en: 'From the minimal {form, select, dnf {DNF} other {CNF}}',
    ru: 'Преобразование {form, select, dnf {МДНФ} other {МКНФ}}',
  },
  takeOut: {
    en: 'Take {common} out of {k} terms{several, select, yes { of {name}} other {}}: {gain}.',
    ru: 'Вынесем {common} из {k} термов{several, select, yes { функции {name}} other {}}: {gain}.',
  },
  helper: {
    en: 'The same part stands in several places, straight or inverted. Build it once, as the helper function {name}: {gain}.',
    ru: 'Одна и та же часть встречается несколько раз в прямом или инверсном виде. Реализуем её один раз, введя вспомогательную функцию {name}: {gain}.',
  },
  reuse: {
    en: 'The function {name} is built already, so express the others through it: {gain}.',
    ru: 'Функция {name} уже реализована, поэтому выразим через неё остальные: {gain}.',
  },
  nothingToFactor: {
    en: 'No factoring or decomposition was found that makes this form cheaper.',
    ru: 'Факторизация и декомпозиция не уменьшают цену этой формы.',
  },
  tooLong: {
    en: 'The formulas are too long to show. Factoring takes the cost from {before} to {after}.',
    ru: 'Формулы слишком длинные и не приводятся. Цена до преобразования — {before}, после — {after}.',
  },
  booleanCircuit: { en: 'The circuit in the Boolean basis', ru: 'Схема в булевом базисе' },
  chosenForm: {
    en: 'The form that came from the {form, select, dnf {DNF} other {CNF}} gives the best circuit. Each operation becomes a gate.',
    ru: 'Лучшую схему даёт форма, полученная из {form, select, dnf {МДНФ} other {МКНФ}}. Каждой операции соответствует логический элемент.',
  },
  circuit: {
    en: 'The circuit in the {basis} basis, with {phase, select, single {single-phase} other {paraphase}} inputs',
    ru: 'Схема с {phase, select, single {однофазными} other {парафазными}} входами, базис {basis}',
  },
  circuitTooLarge: {
    en: 'A circuit of {gates} gates is too large to draw.',
    ru: 'Схема слишком велика для рисунка; элементов в ней: {gates}.',
  },
  figures: {
    en: 'The Quine cost is {cost} and the delay is {delay}. The circuit is verified on all {rows, plural, one {# row} other {# rows}} of the truth table.',
    ru: 'Цена по Квайну {cost}, задержка {delay}. Схема проверена на всех наборах таблицы истинности ({rows, number}).',
  },
  optimised: { en: 'The best circuit found', ru: 'Лучшая найденная схема' },
  asFormulas: {
    en: 'The search is not bound to the normal forms: it rebuilds gates one by one, using the undefined rows. These formulas describe its circuit gate for gate.',
    ru: 'Поиск не привязан к нормальным формам: он перестраивает элементы один за другим, используя безразличные наборы. Эти формулы в точности описывают найденную схему.',
  },
});
