import { defineMessages } from '@sintez/core/derivation';

export const microprogramMessages = defineMessages('microprogram-examples', {
  gcd: { en: 'Greatest common divisor', ru: 'Наибольший общий делитель' },
  gcdText: {
    en: 'Euclid’s algorithm on two registers and one adder, which both compares and subtracts.',
    ru: 'Алгоритм Евклида на двух регистрах и одном сумматоре, который и сравнивает, и вычитает.',
  },
  multiplication: { en: 'Multiplication by shifts', ru: 'Умножение со сдвигом' },
  multiplicationText: {
    en: 'The multiplier is read from its low bit, and the sum of partial products moves right.',
    ru: 'Умножение с младших разрядов множителя со сдвигом суммы частичных произведений вправо.',
  },
  division: { en: 'Division without restoring', ru: 'Деление без восстановления остатка' },
  divisionText: {
    en: 'The remainder’s sign gives a bit of the quotient, and chooses adding or subtracting.',
    ru: 'Знак остатка даёт цифру частного и решает, прибавлять делитель на следующем шаге или вычитать.',
  },
  antik: {
    en: 'After M. I. Antik’s guide to course design. MIREA, 1991',
    ru: 'По методичке М. И. Антика по ПТЦА. МИРЭА, 1991',
  },
});
