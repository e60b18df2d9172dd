import { defineMessages } from '@sintez/core/derivation';

export const messages = defineMessages('function', {
  output: { en: 'Minimising {name}', ru: 'Минимизация функции {name}' },
  comparison: { en: 'All bases side by side', ru: 'Сравнение базисов' },
  comparisonTable: {
    en: 'Cost and delay by the textbook’s method and by search',
    ru: 'Цена и задержка схем, построенных по методике и найденных поиском',
  },
  target: { en: 'Circuit', ru: 'Схема' },
  taught: { en: 'Textbook {figure}', ru: '{figure} по методике' },
  found: { en: 'Found {figure}', ru: '{figure} поиском' },
  saved: { en: 'Saved', ru: 'Выигрыш' },
  tradeOff: { en: 'Cost against delay', ru: 'Цена и задержка' },
  tradeOffRule: {
    en: 'More levels allow more sharing, so a slower circuit can be cheaper. The least cost found within each delay: {points}.',
    ru: 'Чем больше уровней, тем больше общих частей, поэтому более медленная схема может быть дешевле. Наименьшая найденная цена при каждой задержке: {points}.',
  },
  tradeOffPlot: {
    en: 'Cost against delay in the Boolean basis, with paraphase inputs',
    ru: 'Зависимость цены от задержки в булевом базисе с парафазными входами',
  },
  delayAxis: { en: 'Delay, <m>τ</m>', ru: 'Задержка, <m>τ</m>' },
  costAxis: { en: 'Quine cost <m>S_Q</m>', ru: 'Цена по Квайну <m>S_Q</m>' },
  foundSeries: { en: 'Best found', ru: 'Лучшие найденные' },
  taughtSeries: { en: 'Textbook', ru: 'По методике' },
});
