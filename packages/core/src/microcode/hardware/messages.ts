import { defineMessages } from '../../derivation/message.ts';

export const messages = defineMessages('microcodeHardware', {
  manyParts: {
    en: 'The operational unit needs more than {most, number} parts, which is too many for a circuit document.',
    ru: 'Для операционного автомата нужно больше {most, number} элементов: столько не помещается в документ схемы.',
  },
});
