import { defineMessages } from '../derivation/message.ts';

export const messages = defineMessages('network', {
  tooLarge: {
    en: 'A circuit is synthesised from a source of Quine cost at most {most, number}, and this one costs {cost, number}.',
    ru: 'Схема синтезируется по описанию с ценой по Квайну не больше {most, number}, а цена этого — {cost, number}.',
  },
  tooManyPorts: {
    en: 'A circuit is synthesised for at most {inputs} inputs and {outputs} outputs.',
    ru: 'Схема синтезируется, если входов не больше {inputs}, а выходов — {outputs}.',
  },
  tooDeep: {
    en: 'A circuit to be synthesised anew has at most {most} levels of gates, and this one has {levels}.',
    ru: 'Заново синтезируется схема не глубже {most} уровней элементов, а в этой их {levels}.',
  },
  sequential: {
    en: 'Only a combinational circuit is synthesised anew, and this one has flip-flops.',
    ru: 'Заново синтезируется только комбинационная схема, а в этой есть триггеры.',
  },
  unproven: {
    en: 'The circuit that was found could not be proven right within the limit on work. Try a lower effort, or fewer outputs at a time.',
    ru: 'Правильность найденной схемы не удалось доказать за отведённое число шагов. Уменьшите усилие поиска или синтезируйте выходы по частям.',
  },
});
