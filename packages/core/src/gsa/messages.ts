import { defineMessages } from '../derivation/message.ts';

export const messages = defineMessages('gsa', {
  quoted: { en: '“{label}”', ru: '«{label}»' },
  unlabelled: {
    en: '{kind, select, start {“Start”} end {“End”} other {with no label}}',
    ru: '{kind, select, start {«Начало»} end {«Конец»} other {без надписи}}',
  },
  none: {
    en: 'The GSA has no {kind, select, start {start} other {end}} vertex.',
    ru: 'В ГСА нет {kind, select, start {начальной} other {конечной}} вершины.',
  },
  several: {
    en: 'A GSA has one {kind, select, start {start} other {end}} vertex, and this one has {count, number}.',
    ru: 'В ГСА должна быть одна {kind, select, start {начальная} other {конечная}} вершина, а здесь их {count, number}.',
  },
  sameId: {
    en: 'Two vertices have the id “{id}”.',
    ru: 'У двух вершин один идентификатор «{id}».',
  },
  emptyCondition: {
    en: 'A conditional vertex has no condition written in it.',
    ru: 'В условной вершине не записано условие.',
  },
  missingExit: {
    en: 'The exit {exit, select, one {1 } zero {0 } other {}}of the vertex {name} leads nowhere.',
    ru: 'Выход {exit, select, one {1 } zero {0 } other {}}вершины {name} никуда не ведёт.',
  },
  intoStart: {
    en: 'The vertex {name} leads to the start, which has no entrance. Lead it to the vertex after the start.',
    ru: 'Вершина {name} ведёт в начальную, а у той нет входа. Проведите дугу к вершине, следующей за начальной.',
  },
  operatorLoop: {
    en: 'The operator vertex {name} leads to itself. Only a conditional vertex may wait.',
    ru: 'Выход операторной вершины {name} соединён с её входом. Ждущей может быть только условная вершина.',
  },
  idleCondition: {
    en: 'Both exits of the vertex {name} lead to the same place, so it decides nothing.',
    ru: 'Оба выхода вершины {name} ведут в одно место, поэтому от неё ничего не зависит.',
  },
  unreachable: {
    en: 'No path leads from the start to the vertex {name}{more, plural, =0 {} other { or to # more}}.',
    ru: 'Из начальной вершины нет пути в вершину {name}{more, plural, =0 {} other { и ещё в #}}.',
  },
  endless: {
    en: 'A loop has no way to the end: it holds the vertex {name}{more, plural, =0 {} other { and # more}}.',
    ru: 'Из цикла нет пути к конечной вершине: в нём вершина {name}{more, plural, =0 {} other { и ещё #}}.',
  },
  tooManyVertices: {
    en: 'A GSA has at most {most, number} vertices.',
    ru: 'В ГСА может быть не больше {most, number} вершин.',
  },
  tooManyLabels: {
    en: 'A GSA has at most {most, number} different conditions, and as many microoperations.',
    ru: 'В ГСА может быть не больше {most, number} разных условий и столько же микроопераций.',
  },
  unknownShift: {
    en: 'The shift distribution names “{label}”, which no vertex holds.',
    ru: 'В распределении сдвигов есть «{label}», но ни в одной вершине этого нет.',
  },
  dependent: {
    en: '“{operation}” may change the condition “{condition}” of the transition that issues it, so a Mealy automaton may give wrong outputs.',
    ru: '«{operation}» может изменить условие «{condition}» того же перехода, поэтому автомат Мили может выдать неверные сигналы.',
  },
  tangled: {
    en: 'The loops of conditions are too tangled to trace. Put an empty operator into them.',
    ru: 'Циклы из условных вершин слишком запутаны. Вставьте в них пустую операторную вершину.',
  },
  hardToCompare: {
    en: 'These GSAs have too many paths to compare.',
    ru: 'В этих ГСА слишком много путей, чтобы их сравнить.',
  },
});

export const waitingNames = defineMessages('gsa.waiting', {
  stay: { en: 'Stay and repeat the outputs', ru: 'Оставаться в состоянии, повторяя сигналы' },
  empty: { en: 'Wait in an empty microinstruction', ru: 'Ждать в пустой микрокоманде' },
});

export const remedyNames = defineMessages('gsa.remedy', {
  latch: { en: 'Latch the conditions', ru: 'Запомнить условия' },
  states: { en: 'Add states', ru: 'Ввести дополнительные состояния' },
  moore: { en: 'Use a Moore automaton', ru: 'Перейти к автомату Мура' },
});
