import { defineMessages } from '@sintez/core/derivation';

export const messages = defineMessages('debugger', {
  waveforms: { en: 'Timing diagram', ru: 'Временная диаграмма' },
});
