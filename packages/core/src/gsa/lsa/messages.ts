import { defineMessages } from '../../derivation/message.ts';

export const messages = defineMessages('lsa', {
  tooLong: {
    en: 'An LSA has at most {most, number} characters.',
    ru: 'В ЛСА может быть не больше {most, number} знаков.',
  },
  unknown: {
    en: '“{text}” is no part of an LSA. Write operators as y1 or (y1 y2), conditions as x1↑1, jumps as ω↑1 and labels as ↓1.',
    ru: '«{text}» — не элемент ЛСА. Операторы пишутся как y1 или (y1 y2), условия — x1↑1, переходы — ω↑1, метки — ↓1.',
  },
  noStart: {
    en: 'An LSA begins with Yн, Yb, B or A0.',
    ru: 'ЛСА должна начинаться с Yн, Yb, B или A0.',
  },
  secondStart: { en: 'An LSA has only one start.', ru: 'В ЛСА может быть только одно начало.' },
  noEnd: {
    en: 'Nothing follows here. An LSA ends with Yк, Ye, E or Aк.',
    ru: 'Дальше ничего нет. ЛСА должна заканчиваться на Yк, Ye, E или Aк.',
  },
  noArrow: {
    en: '“{text}” needs an arrow after it, such as ↑1.',
    ru: 'После «{text}» нужна стрелка, например ↑1.',
  },
  noNumber: {
    en: 'The arrow has no number. Write it as {text}1.',
    ru: 'У стрелки нет номера. Пишите так: {text}1.',
  },
  strayArrow: {
    en: '“{text}” must follow a condition, an operator or ω.',
    ru: '«{text}» может стоять только после условия, оператора или ω.',
  },
  strayBracket: { en: 'This bracket closes nothing.', ru: 'Эта скобка ничего не закрывает.' },
  openBracket: { en: 'This bracket is not closed.', ru: 'Эта скобка не закрыта.' },
  inBrackets: {
    en: 'Brackets hold only microoperations, and “{text}” is not one. Is a closing bracket missing?',
    ru: 'В скобках пишутся только микрооперации, а «{text}» — не микрооперация. Не пропущена ли закрывающая скобка?',
  },
  noLabel: {
    en: 'The jump ↑{label} has no label ↓{label}.',
    ru: 'Для перехода ↑{label} нет метки ↓{label}.',
  },
  labelTwice: {
    en: 'The label ↓{label} is already at line {line}, column {column}.',
    ru: 'Метка ↓{label} уже есть в строке {line}, столбце {column}.',
  },
  jumpLoop: {
    en: 'This jump leads back to itself through no vertex.',
    ru: 'Этот переход ведёт сам в себя, не проходя ни одной вершины.',
  },
});
