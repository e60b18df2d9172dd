import { defineMessages } from '../../derivation/message.ts';

export const messages = defineMessages('encoding-switching', {
  idea: {
    en: 'T, RS and JK flip-flops are excited only to switch. The heuristic lowers the number of switches <m>W</m> = Σ <m>p</m>·<m>d</m>, where <m>p</m> is the number of transitions between two states and <m>d</m> is the distance between their codes.',
    ru: 'T-, RS- и JK-триггеры возбуждаются только при переключении. Эвристический алгоритм уменьшает число переключений <m>W</m> = Σ <m>p</m>·<m>d</m>, где <m>p</m> — число переходов между двумя состояниями, а <m>d</m> — кодовое расстояние между ними.',
  },
  edges: {
    en: 'Matrix <m>T</m>: pairs of states and their weights',
    ru: 'Матрица <m>T</m>: пары состояний и их веса',
  },
  order: {
    en: 'The heaviest pair comes first. Each next one is the heaviest that shares a state with those before it. Of equal pairs, the one whose states occur most often in <m>T</m> is taken.',
    ru: 'Первой ставится пара с наибольшим весом. Каждая следующая — самая тяжёлая из имеющих общее состояние с уже выбранными. При равных весах берётся пара, состояния которой чаще встречаются в <m>T</m>.',
  },
  matrix: {
    en: 'Matrix <m>M</m>: the pairs in order',
    ru: 'Матрица <m>M</m>: упорядоченные пары',
  },
  occurrences: {
    en: 'Occurrences in <m>T</m>',
    ru: 'Появлений в <m>T</m>',
  },
  placing: {
    en: 'The states of the first pair get the first two codes. Each further state gets, of the free codes nearest to those of its coded neighbours, the one with the least <m>w</m> = Σ <m>p</m>·<m>d</m>; of equal ones, the highest.',
    ru: 'Состояния первой пары получают два первых кода. Для каждого следующего состояния из свободных кодов, ближайших к кодам его закодированных соседей, выбирается код с наименьшим <m>w</m> = Σ <m>p</m>·<m>d</m>, а из равных — старший.',
  },
  steps: {
    en: 'The choice of each code',
    ru: 'Выбор кодов',
  },
  neighbours: {
    en: 'Coded neighbours',
    ru: 'Закодированные соседи',
  },
  candidate: {
    en: 'Free code',
    ru: 'Свободный код',
  },
  efficiency: {
    en: 'Switches: <m>W</m> = {switches}. Adjacent codes would give {bound}. The efficiency is {switches}/{bound} ≈ {ratio, number, ::.00}; the nearer to 1, the better.',
    ru: 'Переключений: <m>W</m> = {switches}. При соседнем кодировании их было бы {bound}. Коэффициент эффективности равен {switches}/{bound} ≈ {ratio, number, ::.00}; чем он ближе к 1, тем лучше.',
  },
  better: {
    en: 'A search finds codes of the same length with <m>W</m> = {switches}: {codes}. To use them, enter them as given codes.',
    ru: 'Поиск находит коды той же длины с <m>W</m> = {switches}: {codes}. Чтобы использовать их, введите их как заданные коды.',
  },
  noBetter: {
    en: 'A search finds no codes of this length that switch less.',
    ru: 'Поиск не находит кодов той же длины с меньшим числом переключений.',
  },
});
