import { defineMessages } from '../derivation/message.ts';

export const messages = defineMessages('cubes', {
  tooLarge: {
    en: 'A cover is minimised for at most {inputs} inputs, {outputs} outputs and {cubes, number} cubes.',
    ru: 'Покрытие минимизируется, если входов не больше {inputs}, выходов — {outputs}, а кубов — {cubes, number}.',
  },
  effort: { en: 'The effort is a number from 0 to {most}.', ru: 'Усилие поиска — число от 0 до {most}.' },
});
