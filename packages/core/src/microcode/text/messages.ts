import { defineMessages } from '../../derivation/message.ts';

export const messages = defineMessages('blockText', {
  tooLong: {
    en: 'A microprogram has at most {most, number} characters.',
    ru: 'В микропрограмме может быть не больше {most, number} символов.',
  },
  manyBlocks: {
    en: 'A microprogram has at most {most, number} microblocks and as many jumps.',
    ru: 'В микропрограмме может быть не больше {most, number} микроблоков и столько же переходов.',
  },
  manyVariables: {
    en: 'A microprogram has at most {most} variables.',
    ru: 'В микропрограмме может быть не больше {most} переменных.',
  },
  deep: {
    en: 'An expression has at most {most} operations and levels of brackets.',
    ru: 'В выражении может быть не больше {most} операций и уровней скобок.',
  },
  longChain: {
    en: 'More than {most} jumps or wires follow each other here within one tick.',
    ru: 'Здесь в одном такте больше {most} переходов или связей подряд.',
  },
  noBlocks: {
    en: 'There is no microblock yet. Write one in braces, such as {example}.',
    ru: 'Пока нет ни одного микроблока. Запишите его в фигурных скобках, например {example}.',
  },
  expected: { en: '“{wanted}” is missing before “{text}”.', ru: 'Перед «{text}» не хватает «{wanted}».' },
  endsEarly: { en: 'The text ends too early.', ru: 'Текст обрывается.' },
  unexpected: { en: '“{text}” cannot stand here.', ru: '«{text}» здесь стоять не может.' },
  jump: {
    en: 'A jump starts with GO, JUMP, CALL, RETURN or STOP.',
    ru: 'Переход начинается с GO, JUMP, CALL, RETURN или STOP.',
  },
  declaredTwice: { en: '“{name}” is declared twice.', ru: '«{name}» объявлена дважды.' },
  undeclared: {
    en: '“{name}” is not declared. List it above the first block, such as {name}[7..0].',
    ru: '«{name}» не объявлена. Укажите её перед первым блоком, например {name}[7..0].',
  },
  tooWide: {
    en: '“{name}” has {width} bits, and at most {most} are allowed.',
    ru: 'В «{name}» разрядов: {width}, а допустимо не больше {most}.',
  },
  noSuchBits: {
    en: '“{name}” has the bits {top} to {bottom}, in that order.',
    ru: 'У «{name}» разряды с {top} по {bottom}, именно в таком порядке.',
  },
  widths: {
    en: 'The left side has {left, plural, one {# bit} other {# bits}}, and the right side {right}.',
    ru: 'Разрядность левой части — {left}, а правой — {right}.',
  },
  operandWidths: {
    en: 'The sides of “{sign}” have {left} and {right} bits.',
    ru: 'Разрядность операндов «{sign}» разная: {left} и {right}.',
  },
  largeNumber: {
    en: '{text} does not fit in {width, plural, one {# bit} other {# bits}}.',
    ru: 'Число {text} не помещается в заданную разрядность ({width}).',
  },
  looseNumber: {
    en: 'The width of {text} is not known here. Write it in binary or as 0x…',
    ru: 'Здесь неизвестна разрядность числа {text}. Запишите его в двоичном виде или как 0x…',
  },
  notTarget: {
    en: 'Only variables, their bits and x can be assigned.',
    ru: 'Присваивать можно только переменным, их разрядам и x.',
  },
  indexedTarget: {
    en: 'A bit that is chosen by a variable is assigned alone, with “:=”.',
    ru: 'Разряду, выбранному переменной, присваивают отдельно и через «:=».',
  },
  storedAbove: {
    en: 'Memory is written only in microblocks. A reset makes it 0, so give “{name}” its first value in the first one.',
    ru: 'Память меняется только в микроблоках. После сброса она равна 0, поэтому задайте начальное значение «{name}» в первом из них.',
  },
  needsColon: {
    en: '“{name}” is memory, so it is assigned with a colon: “:=”.',
    ru: '«{name}» — память, поэтому ей присваивают с двоеточием: «:=».',
  },
  assignedTwice: {
    en: 'A bit of “{name}” is assigned twice in one tick.',
    ru: 'Разряду «{name}» в одном такте присваивают дважды.',
  },
  wireLoop: {
    en: '“{name}” depends on itself through wires, with no memory between.',
    ru: '«{name}» зависит от самой себя через связи без памяти.',
  },
  noValue: {
    en: '“{name}” has no memory, and no value in the tick of {block}.',
    ru: '«{name}» не хранится в памяти и не получает значения в такте блока {block}.',
  },
  labelTwice: { en: 'The label “{name}” is used twice.', ru: 'Метка «{name}» повторяется.' },
  unknownLabel: { en: 'No block has the label “{name}”.', ru: 'Блока с меткой «{name}» нет.' },
  labelCount: {
    en: 'This predicate has {needed} values, so it needs {needed} labels, not {given}.',
    ru: 'Число значений этого предиката — {needed}, и меток нужно столько же, а их {given}.',
  },
  unreachable: { en: 'Nothing leads to {block}.', ru: 'На {block} нет ни одного перехода.' },
});
