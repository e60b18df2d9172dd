import { defineMessages } from '@sintez/core/derivation';

export const messages = defineMessages('controlChanges', {
  stateAdded: { en: 'State added: {name}', ru: 'Добавлено состояние: {name}' },
  stateRemoved: { en: 'State removed: {name}', ru: 'Удалено состояние: {name}' },
  stateMoved: { en: 'State moved: {name}', ru: 'Перемещено состояние: {name}' },
  vertexAdded: { en: 'Vertex added: {name}', ru: 'Добавлена вершина: {name}' },
  vertexRemoved: { en: 'Vertex removed: {name}', ru: 'Удалена вершина: {name}' },
  vertexMoved: { en: 'Vertex moved: {name}', ru: 'Перемещена вершина: {name}' },
  arcAdded: { en: 'Arc added: {name}', ru: 'Добавлена дуга: {name}' },
  arcRemoved: { en: 'Arc removed: {name}', ru: 'Удалена дуга: {name}' },
  shiftAdded: { en: 'Shift added: {name}', ru: 'Добавлен сдвиг: {name}' },
  shiftRemoved: { en: 'Shift removed: {name}', ru: 'Удалён сдвиг: {name}' },
  changed: { en: '{was} is now {now}', ru: 'Было: {was}, стало: {now}' },
  setting: { en: '{setting}: {was} → {now}', ru: '{setting}: {was} → {now}' },
  arc: { en: '{from} → {to}', ru: '{from} → {to}' },
  branch: { en: '{from} → {to} on {on}', ru: '{from} → {to} при {on}' },
  start: { en: 'Start', ru: 'Начало' },
  end: { en: 'End', ru: 'Конец' },
  empty: { en: 'empty operator', ru: 'пустой оператор' },
  letters: { en: 'letters', ru: 'буквы' },
  bits: { en: 'bits', ru: 'двоичные сигналы' },
});

export const sketchSettingNames = defineMessages('sketchSetting', {
  model: { en: 'Model', ru: 'Модель' },
  over: { en: 'Inputs and outputs', ru: 'Входы и выходы' },
  inputs: { en: 'Inputs', ru: 'Входы' },
  outputs: { en: 'Outputs of arcs', ru: 'Выходы переходов' },
  marks: { en: 'Outputs of states', ru: 'Выходы состояний' },
  initial: { en: 'Initial state', ru: 'Начальное состояние' },
});
