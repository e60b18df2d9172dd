import { defineMessages } from '@sintez/core/derivation';

export const messages = defineMessages('changes', {
  partAdded: { en: 'Added: {part}', ru: 'Добавлен элемент: {part}' },
  partRemoved: { en: 'Removed: {part}', ru: 'Удалён элемент: {part}' },
  partMoved: { en: 'Moved: {part}', ru: 'Перемещён элемент: {part}' },
  partReplaced: { en: '{was} is now {now}', ru: 'Было: {was}, стало: {now}' },
  setting: { en: '{part}: {setting} {was} → {now}', ru: '{part}: {setting} {was} → {now}' },
  words: { en: '{part}: the contents changed', ru: '{part}: изменено содержимое' },
  document: { en: '{part}: it uses another document', ru: '{part}: выбран другой документ' },
  yes: { en: 'yes', ru: 'да' },
  no: { en: 'no', ru: 'нет' },
  pin: { en: '{part}, pin {pin}', ru: '{part}, вывод {pin}' },
  inverse: { en: '{part}, inverse', ru: '{part}, инверсия' },
  wireAdded: { en: 'Wire added: {from} → {to}', ru: 'Добавлен провод: {from} → {to}' },
  wireRemoved: { en: 'Wire removed: {from} → {to}', ru: 'Удалён провод: {from} → {to}' },
  wireChanged: {
    en: 'Rewired: {from} → {to} (before, from {was})',
    ru: 'Переключён провод: {from} → {to} (прежний источник: {was})',
  },
  testAdded: { en: 'Test “{name}” added', ru: 'Добавлен тест «{name}»' },
  testRemoved: { en: 'Test “{name}” removed', ru: 'Удалён тест «{name}»' },
  testRenamed: { en: 'Test “{was}” is now called “{name}”', ru: 'Тест «{was}» переименован в «{name}»' },
  testChanged: { en: 'Test “{name}”: the vectors changed', ru: 'Тест «{name}»: изменены наборы' },
});

export const settingNames = defineMessages('setting', {
  width: { en: 'width', ru: 'разрядность' },
  widths: { en: 'widths', ru: 'разрядности' },
  paraphase: { en: 'inverse output', ru: 'парафазный' },
  value: { en: 'value', ru: 'значение' },
  inputs: { en: 'inputs', ru: 'число входов' },
  initial: { en: 'initial state', ru: 'начальное состояние' },
  direct: { en: 'direct set and reset', ru: 'асинхронные входы' },
  select: { en: 'address bits', ru: 'разрядность адреса' },
  address: { en: 'address bits', ru: 'разрядность адреса' },
});
