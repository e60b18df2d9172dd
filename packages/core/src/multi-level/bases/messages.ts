import { defineMessages } from '../../derivation/message.ts';

export const messages = defineMessages('bases', {
  title: { en: 'Circuit: {target}', ru: 'Схема: {target}' },
  competing: { en: 'Competing forms: {target}', ru: 'Конкурирующие формы: {target}' },
  form: { en: 'Form', ru: 'Исходная форма' },
  origin: {
    en: '{origin, select, polynomial {Zhegalkin polynomial of the} other {The}} minimal {form, select, dnf {DNF} other {CNF}}{origin, select, factored {, factored} decomposed {, decomposed} intersected {, after the factor algorithm} other {}}',
    ru: '{origin, select, polynomial {Полином Жегалкина по } other {}}{form, select, dnf {МДНФ} other {МКНФ}}{origin, select, factored { после факторизации} decomposed { после декомпозиции} intersected { после факторного алгоритма} other {}}',
  },
  chosen: {
    en: 'The form in the first row gives {goal, select, delay {the least delay} other {the least cost}}{inverters, select, none {} other {, counting {inverters} for each inverter}}. A part that stands twice is built once.',
    ru: '{goal, select, delay {Наименьшую задержку} other {Наименьшую цену}} даёт форма из первой строки{inverters, select, none {} other {; цена каждого инвертора равна {inverters}}}. Повторяющиеся части реализуются один раз.',
  },
  brackets: {
    en: 'Add brackets so that no operation has more than {fanIn} operands. The simplest operands are joined first, which keeps the delay low:',
    ru: 'Расставим скобки так, чтобы число операндов каждой операции не превышало {fanIn}. Чтобы уменьшить задержку, сначала объединяем самые простые операнды:',
  },
  'de-morgan': {
    en: 'Remove the {kept, select, and {disjunctions} other {conjunctions}} by double negation and De Morgan’s law:',
    ru: 'Избавимся от {kept, select, and {дизъюнкций} other {конъюнкций}} по законам двойного отрицания и де Моргана:',
  },
  strokes: {
    en: 'Write each negated {kept, select, and {conjunction as a Sheffer stroke} other {disjunction as a Peirce arrow}}. A chain of them is one gate, and an inverter is a gate with its inputs tied:',
    ru: 'Запишем каждое отрицание {kept, select, and {конъюнкции штрихом Шеффера} other {дизъюнкции стрелкой Пирса}}. Цепочке знаков соответствует один элемент, а инвертору — элемент с объединёнными входами:',
  },
  zhegalkin: {
    en: 'Terms that are never 1 together are added modulo 2. Any other disjunction goes by De Morgan’s law, and an inverse is ⊕ 1 unless an input is given inverted:',
    ru: 'Термы, которые не бывают равны 1 одновременно, сложим по модулю два. Остальные дизъюнкции преобразуем по закону де Моргана, а инверсию заменим на ⊕ 1, если нельзя взять инверсный вход:',
  },
  overloaded: {
    en: 'Some gates drive more than {fanOut} others (gate and load): {loads}. They can be relieved by buffers, built here from inverters, which add delay; or built again, which loads the gates before them.',
    ru: 'Нагрузка некоторых элементов превышает {fanOut} (в скобках — нагрузка): {loads}. Их можно разгрузить развязывающими усилителями на инверторах, что увеличивает задержку, или дублированием, что увеличивает нагрузку на предыдущие элементы.',
  },
  unrelieved: {
    en: 'The circuit before the limit on fan-out',
    ru: 'Схема до учёта коэффициента разветвления',
  },
  buffered: { en: 'With buffers: {figures}', ru: 'С развязывающими усилителями: {figures}' },
  duplicated: { en: 'With duplicated gates: {figures}', ru: 'С дублированием элементов: {figures}' },
  takeBetter: { en: 'The other way gives the better circuit:', ru: 'Другой способ даёт лучшую схему:' },
  byEquivalents: { en: 'The same by gate equivalents', ru: 'То же по логическим эквивалентам' },
  replace: {
    en: 'Build the same form in the Boolean basis, at {before}, and replace each gate by its equivalent in the new basis. That costs {after}.',
    ru: 'Построим ту же форму в булевом базисе ({before}) и заменим каждый элемент его логическим эквивалентом в новом базисе. Получим {after}.',
  },
  equivalents: { en: 'Each gate replaced by its equivalent', ru: 'Схема из логических эквивалентов' },
  dropInverters: {
    en: 'Now remove the needless inverters, {count} in all: those that follow another or repeat it{phase, select, single {} other {, and those on inputs, whose inverses are given}}. This leaves {figures}.',
    ru: 'Исключим лишние инверторы (всего их {count}): пары последовательных и повторяющиеся{phase, select, single {} other {, а также входные, поскольку инверсии входов заданы}}. Остаётся {figures}.',
  },
  cleaned: { en: 'The same without needless inverters', ru: 'Схема после исключения лишних инверторов' },
  multiplexers: { en: 'Circuits on multiplexers', ru: 'Синтез на мультиплексорах' },
  withAddress: {
    en: 'With {count, plural, one {# address input} other {# address inputs}}',
    ru: 'Число адресных входов: {count}',
  },
  address: {
    en: 'The address inputs take the variables that occur most often in the minimal DNF ({counts}), because that leaves the simplest residual functions: {address}.',
    ru: 'На адресные входы подаём переменные, которые чаще всего встречаются в МДНФ ({counts}): тогда остаточные функции получаются самыми простыми. Это {address}.',
  },
  residuals: {
    en: 'Residual functions, one for each data input',
    ru: 'Остаточные функции для информационных входов',
  },
  dataInput: { en: 'Input', ru: 'Вход' },
  multiplexerCircuit: {
    en: 'The circuit on {size}-to-1 multiplexers',
    ru: 'Схема на мультиплексорах «{size} в 1»',
  },
  multiplexerCost: {
    en: 'The gates of the residual functions cost {cost}, and the multiplexers have {pins} inputs. The circuit is verified against the truth table.',
    ru: 'Цена элементов, реализующих остаточные функции, равна {cost}; число входов мультиплексоров — {pins}. Схема проверена по таблице истинности.',
  },
});
