import { defineMessages } from '@sintez/core/derivation';

export const messages = defineMessages('gsa-checker', {
  size: {
    en: 'This template takes a GSA with at most {conditions} different conditions, 1 to {operations} microoperations and at most {operators} operator vertices.',
    ru: 'Для этого шаблона нужна ГСА, в которой не больше {conditions} различных условий, от 1 до {operations} микроопераций и не больше {operators} операторных вершин.',
  },
  manyPaths: {
    en: 'This GSA has too many paths to list in a table.',
    ru: 'В этой ГСА слишком много путей, чтобы выписать их в таблицу.',
  },
  badName: {
    en: '“{text}” cannot name a state. Write a letter and a number, such as a1, other than the conditions and microoperations.',
    ru: '«{text}» не годится в имена состояний. Нужна буква с номером, например a1, не совпадающая с условиями и микрооперациями.',
  },
  extra: {
    en: '{name} marks no state: {model, select, mealy {that entrance follows neither the start nor an operator} other {a condition is not a state}}.',
    ru: 'Отметка {name} лишняя: {model, select, mealy {этот вход не следует ни за начальной, ни за операторной вершиной} other {условная вершина не является состоянием}}.',
  },
  missed: {
    en: '{model, select, mealy {An entrance that needs a mark has none} other {A vertex that needs a mark has none}}. Marks missing: {count}.',
    ru: '{model, select, mealy {Не отмечен вход вершины, которому нужна отметка} other {Не отмечена вершина, которой нужна отметка}}. Пропущено отметок: {count}.',
  },
  same: { en: '{name} marks two different states.', ru: 'Именем {name} отмечены два разных состояния.' },
  ends: {
    en: 'At the end the automaton returns to its initial state, but {first} and {second} are different names.',
    ru: 'В конце автомат возвращается в начальное состояние, а {first} и {second} — разные имена.',
  },
});
