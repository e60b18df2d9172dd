import type { Locale } from '@sintez/core/derivation';

export const CONTROL_HELP = {
  controlOptions: { en: 'For an automaton or a GSA:', ru: 'Для автомата или ГСА:' },
  encode: {
    en: 'give codes to the states of an automaton, and find their races',
    ru: 'закодировать состояния автомата и найти гонки',
  },
  model: {
    en: 'the model; by default an automaton’s own, and mealy for a GSA',
    ru: 'модель: Мили или Мура; по умолчанию модель самого автомата, а для ГСА — mealy',
  },
  waiting: {
    en: 'at a waiting vertex a Moore automaton stays (the default), or goes to an empty state',
    ru: 'в ждущей вершине автомат Мура остаётся в своём состоянии (по умолчанию) или переходит в пустое',
  },
  remedy: {
    en: 'what to do where Mealy’s independence condition fails',
    ru: 'что делать, если нарушено условие независимости для автомата Мили',
  },
  shifts: {
    en: 'the conditions that each operation may change, such as "y1:x1,x2;y3:x2"',
    ru: 'распределение сдвигов: какие условия может изменить микрооперация, например "y1:x1,x2;y3:x2"',
  },
  minimizeFirst: {
    en: 'minimise first; the default for an automaton with no --codes',
    ru: 'сначала минимизировать; по умолчанию для автомата без --codes',
  },
  keepStates: {
    en: 'keep every state; the default for a GSA',
    ru: 'сохранить все состояния; по умолчанию для ГСА',
  },
  flipFlopType: { en: 'the flip-flops; by default, d', ru: 'тип триггеров; по умолчанию d' },
  encoding: {
    en: 'one of: given, binary, frequency, switching, adjacent, one-hot, race-free, sequential, best',
    ru: 'кодирование: given, binary, frequency, switching, adjacent, one-hot, race-free, sequential, best',
  },
  codes: { en: 'the states’ codes, such as a1=00,a2=01', ru: 'коды состояний, например a1=00,a2=01' },
  outputsByFrequency: {
    en: 'give the commonest output letters the codes with the fewest ones',
    ru: 'дать самым частым выходным сигналам коды с наименьшим числом единиц',
  },
  method: {
    en: 'one of: canonical, table, shift-register, counter',
    ru: 'метод: canonical, table, shift-register, counter',
  },
  savings: {
    en: 'none, or some of: pre-decoder, completed, nodes, up, down; by default, those that pay',
    ru: 'приёмы упрощения: none или из списка pre-decoder, completed, nodes, up, down; по умолчанию выгодные',
  },
  word: {
    en: 'the input word: letters or vectors, such as z1,z2 or 01,11',
    ru: 'входное слово: буквы или наборы, например z1,z2 или 01,11',
  },
  flipFlop: {
    en: 'show a flip-flop’s tables, or build it from another kind',
    ru: 'показать таблицы триггера или построить его из триггера другого типа',
  },
  flipFlopKind: { en: 'd, t, rs or jk', ru: 'd, t, rs или jk' },
  from: { en: 'the flip-flop to build it from', ru: 'триггер, из которого он строится' },
} satisfies Record<string, Record<Locale, string>>;
