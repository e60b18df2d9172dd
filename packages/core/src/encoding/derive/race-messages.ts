import { defineMessages } from '../../derivation/message.ts';

export const messages = defineMessages('encoding-races', {
  idea: {
    en: 'Two transitions on one input that end in different states must be decoupled: some bit is 0 on both states of one, and 1 on both states of the other. For each pair in turn, open values are filled in to make 0011 or 1100, or else a bit is added. At the end, states with equal codes are parted in the same way.',
    ru: 'Два перехода в разные состояния под действием одного входного сигнала нужно развязать: некоторый разряд должен быть равен 0 на обоих состояниях одного перехода и 1 на обоих состояниях другого. Для каждой пары по очереди неопределённые значения доопределяются до 0011 или 1100, а если это невозможно, добавляется разряд. В конце так же разделяются состояния с совпадающими кодами.',
  },
  pairs: {
    en: 'Pairs to decouple',
    ru: 'Развязывание пар переходов',
  },
  manyPairs: {
    en: 'Pairs to decouple: {count, number}. They are too many to list.',
    ru: 'Пар, подлежащих развязыванию: {count, number}. Их слишком много, чтобы перечислить.',
  },
  pair: {
    en: 'Pair',
    ru: 'Пара',
  },
  bit: {
    en: 'Bit',
    ru: 'Разряд',
  },
  values: {
    en: 'Its values',
    ru: 'Его значения',
  },
  decoupled: {
    en: 'Codes after decoupling',
    ru: 'Коды после развязывания',
  },
  shortening: {
    en: 'To shorten the codes, the first bit is dropped and the pairs are decoupled again. The length goes {lengths}.',
    ru: 'Чтобы сократить коды, первый разряд исключается, и пары развязываются заново. Длина кода меняется так: {lengths}.',
  },
  dropped: {
    en: 'Codes after dropping {bit}',
    ru: 'Коды после исключения {bit}',
  },
  completed: {
    en: 'Values that are still open are set to 0.',
    ru: 'Оставшиеся неопределённые значения доопределяются нулями.',
  },
  unstable: {
    en: 'On some input the automaton enters a state that the same input makes it leave. No codes can hold it there, so it still needs a short clock pulse or double memory.',
    ru: 'Под действием некоторого входного сигнала автомат попадает в состояние, из которого тот же сигнал его выводит. Никакое кодирование не удержит его там, поэтому по-прежнему нужен короткий синхроимпульс или двойная память.',
  },
  title: {
    en: 'Races',
    ru: 'Состязания и гонки',
  },
  none: {
    en: 'No transition switches more than one flip-flop, so there are no races.',
    ru: 'Ни на одном переходе не переключается больше одного триггера, поэтому состязаний нет.',
  },
  races: {
    en: 'When several flip-flops switch, one may be first, and the memory passes through another code. The race is critical if the same input can lead from that code to a wrong state.',
    ru: 'Когда переключаются несколько триггеров, один из них может опередить другие, и память пройдёт через промежуточный код. Состязание критическое (гонка), если тот же входной сигнал может увести автомат из этого кода в другое состояние.',
  },
  table: {
    en: 'Transitions on which flip-flops race',
    ru: 'Переходы с состязаниями',
  },
  transition: {
    en: 'Transition',
    ru: 'Переход',
  },
  input: {
    en: 'Input',
    ru: 'Входной сигнал',
  },
  codes: {
    en: 'Codes',
    ru: 'Коды',
  },
  through: {
    en: 'Intermediate states',
    ru: 'Промежуточные состояния',
  },
  verdict: {
    en: 'Race',
    ru: 'Состязание',
  },
  harmless: {
    en: 'not critical',
    ru: 'некритическое',
  },
  astray: {
    en: 'critical: {transition}',
    ru: 'критическое: {transition}',
  },
  crossing: {
    en: 'critical: shares an unused code with {transition}',
    ru: 'критическое: общий свободный код с {transition}',
  },
  count: {
    en: 'Transitions with races: {races}. Critical ones: {critical}.',
    ru: 'Переходов с состязаниями: {races}. Из них критических: {critical}.',
  },
  graph: {
    en: 'Transitions with critical races',
    ru: 'Переходы с критическими состязаниями',
  },
  unused: {
    en: 'A race that is not critical stays harmless only if the codes on its way, unused ones too, lead on to its target.',
    ru: 'Некритическое состязание безопасно, только если промежуточные коды, в том числе свободные, ведут в его состояние перехода.',
  },
  doubleMemory: {
    en: 'Double memory removes races under any codes: the first rank of flip-flops takes the new code while the clock is 1, and the second, which feeds the logic, copies it when the clock is 0. Edge-triggered flip-flops, which the synthesised circuits use, do the same.',
    ru: 'Двойная память устраняет гонки при любом кодировании: первая ступень принимает новый код, пока синхросигнал равен 1, а вторая, с которой снимается обратная связь, переписывает его, когда синхросигнал равен 0. Так же работают триггеры, управляемые фронтом, на которых строятся синтезированные схемы.',
  },
});
