import { defineMessages } from '@sintez/core/derivation';

export const titles = defineMessages('step', {
  table: { en: 'Truth table', ru: 'Таблица истинности' },
  'canonical-dnf': { en: 'Canonical DNF', ru: 'КДНФ' },
  'canonical-cnf': { en: 'Canonical CNF', ru: 'ККНФ' },
  cubes: { en: 'Cubes', ru: 'Кубы' },
  primes: { en: 'Prime implicants', ru: 'Простые импликанты' },
  core: { en: 'Core', ru: 'Ядро покрытия' },
  covers: { en: 'Petrick’s covers', ru: 'Покрытия по Петрику' },
  'primes-other': { en: 'Primes of the other cover', ru: 'Простые импликанты второго покрытия' },
  'core-other': { en: 'Core of the other cover', ru: 'Ядро второго покрытия' },
  'covers-other': { en: 'Petrick for the other cover', ru: 'Метод Петрика для второго покрытия' },
  'map-dnf': { en: 'Map of the ones', ru: 'Карта Карно: единицы' },
  'map-cnf': { en: 'Map of the zeros', ru: 'Карта Карно: нули' },
  'minimal-dnf': { en: 'Minimal DNF', ru: 'МДНФ' },
  'minimal-cnf': { en: 'Minimal CNF', ru: 'МКНФ' },
  factoring: { en: 'Factoring', ru: 'Факторизация' },
  'circuit-boolean': { en: 'Boolean basis', ru: 'Булев базис' },
  'circuit-single-phase': { en: 'Single-phase inputs', ru: 'Однофазные входы' },
  'circuit-universal': { en: 'Universal basis', ru: 'Универсальный базис' },
  'circuit-reduced': { en: 'Reduced basis', ru: 'Сокращённый базис' },
  'circuit-zhegalkin': { en: 'Zhegalkin basis', ru: 'Базис Жегалкина' },
  'circuit-two-input': { en: 'Two-input gates', ru: 'Двухвходовые элементы' },
  circuit: { en: 'Circuit', ru: 'Схема' },
  reactions: { en: 'Reactions', ru: 'Реакции схемы' },
});

const COVER = {
  en: '{form, select, dnf {unit} other {zero}} cover',
  ru: '{form, select, dnf {единичного} other {нулевого}} покрытия',
};
const FORM = { en: '{form, select, dnf {DNF} other {CNF}}', ru: '{form, select, dnf {ДНФ} other {КНФ}}' };
const FIGURES = { en: 'State its Quine cost and its delay.', ru: 'Укажите её цену по Квайну и задержку.' };

export const prompts = defineMessages('prompt', {
  table: {
    en: 'Fill in the table. Put d where the value does not matter.',
    ru: 'Заполните таблицу. Там, где значение безразлично, поставьте d.',
  },
  canonical: { en: `Write the canonical ${FORM.en}.`, ru: `Запишите каноническую ${FORM.ru}.` },
  cubes: {
    en: `List all cubes of the ${COVER.en} that merging gives: those with one X, with two, and so on. Use the don’t-cares.`,
    ru: `Выпишите все кубы ${COVER.ru}, полученные склеиванием: с одним X, с двумя и так далее. Используйте безразличные наборы.`,
  },
  primes: {
    en: `List the prime implicants of the ${COVER.en} as cubes.`,
    ru: `Выпишите простые импликанты ${COVER.ru} в виде кубов.`,
  },
  core: {
    en: `List the essential primes of the ${COVER.en}. If there are none, put a dash.`,
    ru: `Выпишите существенные импликанты ${COVER.ru}. Если их нет, поставьте прочерк.`,
  },
  covers: {
    en: `List the irredundant covers for the ${COVER.en}, one on each line; the core may be left out. If there are more than {count}, so many will do, with a minimal one among them.`,
    ru: `Выпишите тупиковые варианты ${COVER.ru}, по одному в строке; ядро можно не повторять. Если их больше {count}, достаточно {count}, включая минимальный.`,
  },
  map: {
    en: `Draw the loops of a minimal ${COVER.en}.`,
    ru: `Обведите на карте контуры минимального ${COVER.ru}.`,
  },
  minimal: {
    en: `Write a minimal ${FORM.en} of each function.`,
    ru: `Запишите минимальную ${FORM.ru} каждой функции.`,
  },
  factoring: {
    en: 'Write a bracket form that is cheaper than the minimal forms. A helper function gets a line of its own, such as φ = x1 ∨ x2.',
    ru: 'Запишите скобочную форму, которая дешевле минимальных. Вспомогательную функцию задайте отдельной строкой, например φ = x1 ∨ x2.',
  },
  circuit: { en: `Build a circuit: {first}. ${FIGURES.en}`, ru: `Постройте схему: {first}. ${FIGURES.ru}` },
  eitherCircuit: {
    en: `Build one circuit: either {first}; or {second}. ${FIGURES.en}`,
    ru: `Постройте одну схему на выбор: {first} или {second}. ${FIGURES.ru}`,
  },
  anyCircuit: {
    en: `Build a circuit from any gates. ${FIGURES.en}`,
    ru: `Постройте схему из любых элементов. ${FIGURES.ru}`,
  },
  reactions: {
    en: 'Find what your circuit in the Boolean basis gives on these vectors.',
    ru: 'Определите реакцию вашей схемы в булевом базисе на эти наборы.',
  },
});
