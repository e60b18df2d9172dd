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
  equal: {
    en: 'Some brackets are written differently, but by their truth tables each is the function {name} or its inverse. Build only the cheapest: {gain}.',
    ru: 'Некоторые скобки записаны по-разному, но по таблице истинности каждая из них равна функции {name} или её инверсии. Реализуем только самую дешёвую: {gain}.',
  },
  nothingToFactor: {
    en: 'No factoring or decomposition was found that makes this form cheaper.',
    ru: 'Факторизация и декомпозиция не уменьшают цену этой формы.',
  },
  tooLong: {
    en: 'The formulas are too long to show. Factoring takes the cost from {before} to {after}.',
    ru: 'Формулы слишком длинные и не приводятся. Цена до преобразования — {before}, после — {after}.',
  },
  intersections: { en: 'The factor algorithm by intersections', ru: 'Факторный алгоритм' },
  intersectionRule: {
    en: 'Treat the terms as sets of letters and intersect them in pairs. Take out the longest intersection, or the commonest among equals, and repeat. This narrows the gates, even where it raises the cost.',
    ru: 'Будем рассматривать термы как множества букв и найдём их попарные пересечения. Вынесем самое длинное пересечение, а из равных — самое частое, и повторим. Число входов элементов при этом уменьшается, даже если цена схемы растёт.',
  },
  intersectionsAre: { en: 'The intersections: {list}.', ru: 'Пересечения: {list}.' },
  noIntersections: { en: 'No two terms have anything in common.', ru: 'Термы не имеют общих частей.' },
  circuit: { en: 'The circuit: {target}', ru: 'Схема: {target}' },
  foundCircuit: { en: 'The best circuit found: {target}', ru: 'Лучшая найденная схема: {target}' },
  outputDelays: { en: 'The delay of each output: {delays}.', ru: 'Задержки по выходам: {delays}.' },
  reactions: {
    en: 'The digits on each wire are its values on {count, plural, one {the vector} other {the vectors, in this order:}} {vectors}. The reaction agrees with the truth table: {results}.',
    ru: 'Цифры на связях — значения сигналов на {count, plural, =1 {наборе} other {наборах, по порядку:}} {vectors}. Реакция схемы согласуется с таблицей истинности: {results}.',
  },
  badVector: {
    en: '“{vector}” is no input vector here. Write {count, plural, one {# digit} other {# digits}}, each 0 or 1.',
    ru: '«{vector}» — не входной набор. Нужно записать цифры 0 и 1 по числу входов: {count}.',
  },
  manyVectors: {
    en: 'At most {most} vectors fit on the wires, and {count} are given.',
    ru: 'На связях помещается не больше {most} наборов, а задано {count}.',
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
