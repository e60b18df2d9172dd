import { defineMessages } from '../derivation/message.ts';

export const messages = defineMessages('circuitFile', {
  format: {
    en: 'This is not a circuit file that Sintez reads. It reads Logisim .circ, Digital .dig, BLIF, BENCH and circuit JSON.',
    ru: 'Такой файл схемы Sintez не читает. Поддерживаются Logisim .circ, Digital .dig, BLIF, BENCH и схема в JSON.',
  },
  empty: { en: 'There is no circuit in this file.', ru: 'В этом файле нет схемы.' },
  tooLarge: {
    en: 'This circuit is too large to be read.',
    ru: 'Эта схема слишком велика, её нельзя прочитать.',
  },
  moreWarnings: { en: 'Further warnings, not shown: {count}.', ru: 'Не показано предупреждений: {count}.' },
  inFile: { en: 'In “{file}”, line {line}: {problem}', ru: 'В файле «{file}», строка {line}: {problem}' },
  benchLine: {
    en: '“{text}” is not a BENCH line. Expected INPUT(a), OUTPUT(y) or y = GATE(a, b).',
    ru: '«{text}» — не строка BENCH. Ожидается INPUT(a), OUTPUT(y) или y = GATE(a, b).',
  },
  benchGate: {
    en: 'There is no gate “{name}”. The gates are {known}.',
    ru: 'Элемента «{name}» нет. Есть элементы {known}.',
  },
  arity: {
    en: '“{name}” cannot have {count, plural, one {# input} other {# inputs}}.',
    ru: 'Число входов у «{name}» не может быть равно {count}.',
  },
  twice: { en: '“{name}” is defined twice.', ru: 'Имя «{name}» определено дважды.' },
  undefined: {
    en: 'The signal “{name}” is used, but nothing defines it.',
    ru: 'Сигнал «{name}» используется, но нигде не определён.',
  },
  blifLine: {
    en: '“{text}” is not understood. Expected: {form}',
    ru: 'Строка «{text}» непонятна. Ожидается: {form}',
  },
  blifRow: {
    en: 'A row of this cover needs {count, plural, one {# sign} other {# signs}} out of 0, 1 and -, and then 0 or 1.',
    ru: 'В строке этого покрытия нужны знаки 0, 1 или - (всего {count}), а за ними 0 или 1.',
  },
  blifMixed: {
    en: 'One cover cannot have both rows that give 1 and rows that give 0.',
    ru: 'В одном покрытии не может быть и строк со значением 1, и строк со значением 0.',
  },
  blifCommand: {
    en: '“{name}” is not read. Write the circuit with .names, .latch and .subckt.',
    ru: 'Команда «{name}» не поддерживается. Опишите схему командами .names, .latch и .subckt.',
  },
  blifSkipped: { en: '“{name}” is not used.', ru: 'Команда «{name}» не учитывается.' },
  blifModel: { en: 'There is no model “{name}” in this file.', ru: 'В этом файле нет модели «{name}».' },
  blifPort: { en: 'The model “{model}” has no pin “{name}”.', ru: 'У модели «{model}» нет вывода «{name}».' },
  json: { en: 'This is not valid JSON.', ru: 'Это некорректный JSON.' },
  jsonField: {
    en: 'In the circuit, “{field}” is missing or has a wrong value.',
    ru: 'В схеме поле «{field}» отсутствует или имеет неверное значение.',
  },
  xml: { en: 'The XML of this file is damaged here.', ru: 'В этом месте XML файла повреждён.' },
  doctype: {
    en: 'A circuit file cannot declare a document type or entities.',
    ru: 'В файле схемы не может быть объявлений типа документа и сущностей.',
  },
  lacking: {
    en: '“{part}” at ({x}, {y}) is left out: Sintez has no such part.',
    ru: 'Элемент «{part}» в точке ({x}, {y}) пропущен: в Sintez такого нет.',
  },
  decoration: {
    en: '“{part}” at ({x}, {y}) is left out. It does not change what the circuit does.',
    ru: 'Элемент «{part}» в точке ({x}, {y}) пропущен. На работу схемы он не влияет.',
  },
  badValue: {
    en: '“{part}” at ({x}, {y}) is left out: Sintez cannot take “{value}” as its “{attribute}”.',
    ru: 'Элемент «{part}» в точке ({x}, {y}) пропущен: значение «{value}» его свойства «{attribute}» не поддерживается.',
  },
  ignored: {
    en: '“{part}” at ({x}, {y}): its “{attribute}” is not honoured.',
    ru: 'Элемент «{part}» в точке ({x}, {y}): свойство «{attribute}» не учитывается.',
  },
  threeState: {
    en: '“{part}” at ({x}, {y}) gives 0 when it is off, as Sintez has no high impedance. Such outputs on one wire are joined by OR.',
    ru: 'Элемент «{part}» в точке ({x}, {y}) в выключенном состоянии выдаёт 0: в Sintez нет высокого импеданса. Такие выходы на одном проводе объединяются по ИЛИ.',
  },
  clash: {
    en: '“{part}” at ({x}, {y}) drives a wire that another output drives too. It is left unconnected.',
    ru: 'Элемент «{part}» в точке ({x}, {y}) подключён выходом к проводу, на котором уже есть другой выход. Он оставлен неподключённым.',
  },
  widths: {
    en: '“{part}” at ({x}, {y}): a pin of width {own} meets a wire of width {other}. Only their low bits are joined.',
    ru: 'Элемент «{part}» в точке ({x}, {y}): вывод разрядности {own} подключён к проводу разрядности {other}. Соединены только младшие разряды.',
  },
  sibling: {
    en: 'The subcircuit “{part}” at ({x}, {y}) is left out: its file was not given.',
    ru: 'Подсхема «{part}» в точке ({x}, {y}) пропущена: её файл не передан.',
  },
  testSkipped: {
    en: 'The test “{name}” is left out: “{text}” in its line {line} is not understood.',
    ru: 'Тест «{name}» пропущен: в его строке {line} непонятно «{text}».',
  },
  testCut: {
    en: 'The test “{name}” is too long. Only its first {count} rows are kept.',
    ru: 'Тест «{name}» слишком длинный. Сохранено первых строк: {count}.',
  },
  testColumn: {
    en: 'In the test “{name}”, the column “{column}” is left out: it is not an input or an output.',
    ru: 'В тесте «{name}» пропущен столбец «{column}»: это не вход и не выход.',
  },
  testImpedance: {
    en: 'In the test “{name}”, Z is read as X, as Sintez has no high impedance.',
    ru: 'В тесте «{name}» значение Z заменено на X: в Sintez нет высокого импеданса.',
  },
});
