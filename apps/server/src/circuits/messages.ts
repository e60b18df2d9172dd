import { defineMessages } from '@sintez/core/derivation';

export const circuitMessages = defineMessages('circuit-requests', {
  parts: {
    en: 'A circuit document holds up to {most, number} parts, and this one has {count, number}.',
    ru: 'В схеме может быть не больше {most, number} элементов, а здесь их {count, number}.',
  },
  wires: {
    en: 'A circuit document holds up to {most, number} wires, and this one has {count, number}.',
    ru: 'В схеме может быть не больше {most, number} связей, а здесь их {count, number}.',
  },
  tests: {
    en: 'A circuit document holds up to {most, number} tests, and this one has {count, number}.',
    ru: 'В схеме может быть не больше {most, number} тестов, а здесь их {count, number}.',
  },
  cells: {
    en: 'The tests of a circuit hold up to {most, number} values, and these have {count, number}.',
    ru: 'В тестах схемы может быть не больше {most, number} значений, а здесь их {count, number}.',
  },
  importSize: {
    en: 'One import takes up to {circuits, number} circuits, with {parts, number} parts in all.',
    ru: 'За один раз можно импортировать не больше {circuits, number} схем и {parts, number} элементов в них.',
  },
  notCircuit: {
    en: '“{title}” is not a circuit. Synthesise one, and open it as a document.',
    ru: '«{title}» — не схема. Синтезируйте схему и откройте её как документ.',
  },
  sameId: {
    en: 'The id “{id}” is given twice.',
    ru: 'Идентификатор «{id}» встречается дважды.',
  },
  twoDrivers: {
    en: 'Two wires lead to the input “{pin}”.',
    ru: 'Ко входу «{pin}» подведены две связи.',
  },
  noPart: {
    en: 'A wire ends at “{id}”, and no part has this id.',
    ru: 'Связь ведёт к «{id}», а элемента с таким идентификатором нет.',
  },
});
