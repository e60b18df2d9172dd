import { defineMessages } from '../../derivation/message.ts';

export const messages = defineMessages('encoding-best', {
  idea: {
    en: 'The codes have the least length, and are chosen so that the outputs and the inputs of D flip-flops share few product terms. First the table is minimised with the states as symbols, so that one term may serve a group of states. Transitions: {transitions, number}; symbolic terms: {terms, number}.',
    ru: 'Коды имеют наименьшую длину и выбираются так, чтобы в системе ДНФ выходов и функций возбуждения D-триггеров было мало различных конъюнкций. Сначала таблица минимизируется в символьном виде: одна конъюнкция может обслуживать группу состояний. Переходов: {transitions, number}; символьных конъюнкций: {terms, number}.',
  },
  symbolic: { en: 'The symbolic cover', ru: 'Символьное покрытие' },
  group: { en: 'Group of states', ru: 'Группа состояний' },
  input: { en: 'Input', ru: 'Вход' },
  to: { en: 'Next state', ru: 'Состояние перехода' },
  ones: { en: 'Outputs at 1', ru: 'Выходы, равные 1' },
  faces: {
    en: 'A group stays one term if the least face of the cube that holds its codes holds no state in which the term would be wrong. This is a face constraint, and its weight is the number of its terms. Constraints: {count, number}; the final codes meet {met, number}.',
    ru: 'Группа остаётся одной конъюнкцией, если в наименьшую грань куба, содержащую её коды, не попадает состояние, в котором эта конъюнкция неверна. Это ограничение на грань; его вес — число таких конъюнкций. Ограничений: {count, number}; итоговые коды выполняют {met, number}.',
  },
  noFaces: {
    en: 'No term needs a group of states to be kept apart from the others, so there are no face constraints.',
    ru: 'Ни одной конъюнкции не нужно отделять группу состояний от остальных, поэтому ограничений на грани нет.',
  },
  constraints: { en: 'Face constraints', ru: 'Ограничения на грани' },
  weight: { en: 'Weight', ru: 'Вес' },
  face: { en: 'Face', ru: 'Грань' },
  intruders: { en: 'Is it met?', ru: 'Выполнено ли' },
  met: { en: 'yes', ru: 'да' },
  unmet: { en: 'no, the face holds {states}', ru: 'нет, в грани лежат коды: {states}' },
  search: {
    en: 'Annealing places the groups on faces, and columns of the codes are complemented where that saves terms. Then a search exchanges codes and mends the cover after each exchange. It gives up a constraint where next codes that share their ones save more.',
    ru: 'Группы размещаются по граням методом отжига; разряды кодов инвертируются, если это уменьшает число конъюнкций. Затем поиск меняет коды местами и после каждого обмена исправляет покрытие. Ограничение нарушается, если общие единицы в кодах состояний перехода дают больший выигрыш.',
  },
  cover: { en: 'The product terms', ru: 'Конъюнкции системы ДНФ' },
  nextCode: { en: 'Ones of the next code', ru: 'Единицы кода состояния перехода' },
  long: {
    en: 'The table is too long to read, and is left out. Rows: {rows, number}.',
    ru: 'Таблица слишком длинна и не приводится. Строк: {rows, number}.',
  },
  result: {
    en: 'Product terms: {terms, number}. Binary codes in order gave {binary, number}, and the placing on faces {embedded, number}. The search proves no minimum.',
    ru: 'Число конъюнкций: {terms, number}. При двоичном кодировании по порядку их {binary, number}, после размещения по граням — {embedded, number}. Минимальность поиск не доказывает.',
  },
});
