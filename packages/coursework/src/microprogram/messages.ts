import { defineMessages } from '@sintez/core/derivation';

export const messages = defineMessages('microprogram', {
  title: {
    en: 'Design of a microprogrammed device',
    ru: 'Проектирование устройства с микропрограммным управлением',
  },
  program: { en: 'The microprogram', ru: 'Микропрограмма' },
  timing: {
    en: 'A microblock takes one tick. Its microoperations and the predicates after it all read the memory as it was before that tick.',
    ru: 'Микроблок выполняется за один такт. Его микрооперации и стоящие за ним предикаты читают память такой, какой она была до этого такта.',
  },
  wires: { en: 'In every tick: {wires}.', ru: 'В каждом такте: {wires}.' },
  text: { en: 'Microblocks and their jumps', ru: 'Микроблоки и переходы' },
  label: { en: 'Label', ru: 'Метка' },
  operations: { en: 'Microoperations', ru: 'Микрооперации' },
  jump: { en: 'Jump', ru: 'Переход' },
  long: {
    en: 'The text is shown for up to {most} microblocks.',
    ru: 'Текст приводится, если микроблоков не больше {most}.',
  },
  chart: { en: 'The meaningful GSA', ru: 'Содержательная ГСА' },
  largeChart: {
    en: 'A GSA is drawn with up to {most} vertices.',
    ru: 'ГСА изображается, если в ней не больше {most} вершин.',
  },
});
