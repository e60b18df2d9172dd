import { defineMessages } from '../../derivation/message.ts';

export const messages = defineMessages('microcodeChart', {
  recursion: {
    en: 'The call in {block} is recursive. A GSA has no stack, so it cannot show this program.',
    ru: 'Вызов в блоке {block} рекурсивный. В ГСА нет стека, поэтому изобразить эту программу нельзя.',
  },
  tooLarge: {
    en: 'With a copy of a subroutine for each call, the GSA would have more than {most, number} vertices.',
    ru: 'С копией подпрограммы на каждый вызов в ГСА было бы больше {most, number} вершин.',
  },
  fromRanges: {
    en: 'Widths that follow from the ranges and the use in the GSA',
    ru: 'Разрядность следует из диапазонов и использования в ГСА',
  },
  assumed: {
    en: 'The GSA does not give these widths, so {width} bits are assumed',
    ru: 'Эта разрядность в ГСА не задана и принята равной {width}',
  },
  settles: {
    en: 'an empty step, so that the condition sees the new value',
    ru: 'пустой шаг, чтобы условие видело новое значение',
  },
});
