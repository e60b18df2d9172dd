import type { Locale } from '@sintez/core/derivation';
import { CONTROL_HELP } from './control/help-messages.ts';
import { MICROPROGRAM_HELP } from './microprogram/help-messages.ts';

// Plain strings, not ICU messages: every command builds all of its help as it starts.
const HELP = {
  ...CONTROL_HELP,
  ...MICROPROGRAM_HELP,
  usage: { en: 'Usage:', ru: 'Вызов:' },
  arguments: { en: 'Arguments:', ru: 'Аргументы:' },
  options: { en: 'Options:', ru: 'Параметры:' },
  globalOptions: { en: 'Global options:', ru: 'Общие параметры:' },
  commands: { en: 'Commands:', ru: 'Команды:' },
  sintez: {
    en: 'Digital-logic design: truth tables, minimal forms, circuits, automata, and the platform for a course.',
    ru: 'Синтез цифровых схем: таблицы истинности, минимальные формы, схемы, автоматы и платформа для курса.',
  },
  examples: {
    en: 'Examples:\n  echo "f = x1x2 + x1x3" | sintez table -\n  sintez minimize task.fn --form cnf --steps\n  sintez synthesize task.fn --basis nand --fan-in 2\n  sintez synthesize task.lsa --model moore --flip-flop jk --steps',
    ru: 'Примеры:\n  echo "f = x1x2 + x1x3" | sintez table -\n  sintez minimize task.fn --form cnf --steps\n  sintez synthesize task.fn --basis nand --fan-in 2\n  sintez synthesize task.lsa --model moore --flip-flop jk --steps',
  },
  help: { en: 'show help', ru: 'показать справку' },
  version: { en: 'show the version', ru: 'показать версию' },
  lang: { en: 'the language; by default, the system’s', ru: 'язык; по умолчанию язык системы' },
  design: {
    en: 'a function (.fn, .csv, .pla), a circuit (.circ, .dig, .blif, .bench, .json), an automaton (.kiss2, .fsm, .csv), a GSA (.lsa) or a microprogram (.mp); - for standard input',
    ru: 'функция (.fn, .csv, .pla), схема (.circ, .dig, .blif, .bench, .json), автомат (.kiss2, .fsm, .csv), ГСА (.lsa) или микропрограмма (.mp); - для стандартного ввода',
  },
  variant: {
    en: 'a built-in variant in place of a file, such as itmo-1/15',
    ru: 'встроенный вариант вместо файла, например itmo-1/15',
  },
  variants: {
    en: 'list the built-in variants or show one; audit a bank or a table; generate variants',
    ru: 'перечислить встроенные варианты или показать один; проверить банк или таблицу; сгенерировать варианты',
  },
  audit: {
    en: 'show duplicates, trivial variants and the spread of difficulty',
    ru: 'показать повторы, тривиальные варианты и разброс сложности',
  },
  variantTable: {
    en: 'take the variants from a CSV or TSV file',
    ru: 'взять варианты из файла CSV или TSV',
  },
  variantSeed: { en: 'generate the variants from this number', ru: 'сгенерировать варианты по этому числу' },
  count: { en: 'how many to generate; by default, 30', ru: 'сколько сгенерировать; по умолчанию 30' },
  template: { en: 'the kind of assignment', ru: 'вид задания' },
  check: {
    en: 'judge a formula against a function, and show a row on which it is wrong',
    ru: 'проверить формулу по функции и показать набор, на котором она неверна',
  },
  answer: {
    en: 'the formula; for several outputs, lines of the form name = formula',
    ru: 'формула; для нескольких выходов — строки вида имя = формула',
  },
  minimalIn: {
    en: 'the answer must also be minimal in this normal form',
    ru: 'ответ должен быть ещё и минимальным в этой нормальной форме',
  },
  variantName: {
    en: 'a bank, such as itmo-2, or a variant, such as itmo-2/98',
    ru: 'банк, например itmo-2, или вариант, например itmo-2/98',
  },
  steps: { en: 'show the working, step by step', ru: 'показать решение по шагам' },
  json: { en: 'print JSON', ru: 'вывести JSON' },
  to: { en: 'print in a format', ru: 'вывести в формате' },
  output: { en: 'write the result to a file', ru: 'записать результат в файл' },
  table: { en: 'print the truth table', ru: 'вывести таблицу истинности' },
  minimize: {
    en: 'find the minimal DNF or CNF of each output, or the automaton with the fewest states',
    ru: 'найти минимальную ДНФ или КНФ каждого выхода либо минимизировать автомат',
  },
  form: { en: 'the normal form; by default, dnf', ru: 'нормальная форма; по умолчанию dnf' },
  synthesize: {
    en: 'build a verified circuit, as cheap as can be found',
    ru: 'построить проверенную схему как можно меньшей цены',
  },
  basis: { en: 'the gates to use (by default, the first)', ru: 'базис (по умолчанию первый)' },
  singlePhase: {
    en: 'inverted inputs are not given, and cost an inverter',
    ru: 'однофазные входы: для инверсии входа нужен инвертор',
  },
  fanIn: { en: 'the most inputs of one gate', ru: 'коэффициент объединения по входам' },
  fanOut: { en: 'the most gates that one gate drives', ru: 'коэффициент разветвления по выходу' },
  goal: {
    en: 'what to make least; by default, cost',
    ru: 'что минимизировать: цену (по умолчанию) или задержку',
  },
  effort: {
    en: 'how long to search: 1 is the default, and 0 gives the textbook’s circuit',
    ru: 'объём поиска: по умолчанию 1, а 0 даёт схему по учебнику',
  },
  seed: {
    en: 'the seed of the search; the same seed gives the same circuit',
    ru: 'начальное число поиска; при одном и том же числе схема повторяется',
  },
  compare: {
    en: 'compare all bases, and cost against delay; for an automaton, models, flip-flops and encodings',
    ru: 'сравнить все базисы, а также цену с задержкой; для автомата — модели, триггеры и способы кодирования',
  },
  vectors: {
    en: 'input vectors whose reactions are written on the wires, such as 01101,10100',
    ru: 'входные наборы, реакции на которые указываются на схеме, например 01101,10100',
  },
  symbols: { en: 'how gates are drawn; by default, gost', ru: 'обозначения элементов; по умолчанию gost' },
  report: {
    en: 'write the worked coursework, or a circuit’s analysis, as DOCX, PDF or LaTeX',
    ru: 'оформить курсовую работу или анализ схемы в DOCX, PDF или LaTeX',
  },
  reportFormat: {
    en: 'the format; by default, the file’s ending',
    ru: 'формат; по умолчанию по расширению файла',
  },
  mark: {
    en: 'hold what this mark asks for; by default, every method',
    ru: 'объём работы на эту оценку; по умолчанию все методы',
  },
  reportEffort: {
    en: 'how long to search for cheaper circuits: 1 is the default, and 0 leaves them out',
    ru: 'объём поиска более дешёвых схем: по умолчанию 1, а при 0 их в отчёте нет',
  },
  faults: {
    en: 'find a short test for every single stuck-at fault',
    ru: 'построить короткий тест одиночных константных неисправностей',
  },
  faultSeed: {
    en: 'the seed of the search; the same seed gives the same test',
    ru: 'начальное число поиска; при одном и том же числе тест повторяется',
  },
  analyze: {
    en: 'analyse a combinational circuit, an automaton or a GSA, step by step',
    ru: 'выполнить анализ комбинационной схемы, автомата или ГСА по шагам',
  },
  methods: {
    en: 'some of: structure, function, pi, transition, hazards, faults; by default, all',
    ru: 'методы из списка: structure, function, pi, transition, hazards, faults; по умолчанию все',
  },
  transition: {
    en: 'the change of inputs to simulate with delays; by default, one with a hazard',
    ru: 'переход для моделирования с задержками; по умолчанию переход с риском сбоя',
  },
  simulate: {
    en: 'run a circuit on its own tests, or on given vectors, or an automaton on a word',
    ru: 'промоделировать схему на её тестах или на заданных наборах либо автомат на входном слове',
  },
  inputVectors: {
    en: 'input vectors, such as 011,101; each is followed by a clock pulse',
    ru: 'входные наборы, например 011,101; после каждого подаётся синхроимпульс',
  },
  rows: {
    en: 'a table with port names on top, and the given and expected values below',
    ru: 'таблица с именами выводов и строками входных и ожидаемых значений',
  },
  test: {
    en: 'run only this one of the circuit’s tests, counted from 1',
    ru: 'выполнить только тест схемы с этим номером, начиная с 1',
  },
  equivalent: {
    en: 'check that two designs do the same, or show where they differ',
    ru: 'проверить эквивалентность двух схем, функций, автоматов или ГСА либо показать различие',
  },
  otherDesign: { en: 'the design to compare it with', ru: 'с чем сравнивать' },
  convert: {
    en: 'write a circuit, an automaton, a GSA or a microprogram for another tool, or draw it',
    ru: 'преобразовать схему, автомат, ГСА или микропрограмму для другой программы либо нарисовать',
  },
  testBench: {
    en: 'write a test bench in place of the design: of a circuit’s tests, an automaton or a microprogram’s run',
    ru: 'вывести тестовый модуль: с тестами схемы, для автомата или для прогона микропрограммы',
  },
  titlePage: { en: 'Title page:', ru: 'Титульный лист:' },
  institution: { en: 'the university and its department', ru: 'вуз и факультет' },
  title: { en: 'the title of the work', ru: 'название работы' },
  subtitle: { en: 'the text under the title', ru: 'подзаголовок' },
  student: { en: 'an author; repeat it for a team', ru: 'автор; для команды повторите параметр' },
  group: { en: 'the study group', ru: 'учебная группа' },
  instructor: { en: 'the instructor', ru: 'преподаватель' },
  city: { en: 'the city', ru: 'город' },
  year: { en: 'the year', ru: 'год' },
  start: {
    en: 'start the platform: the site, the API and the database',
    ru: 'запустить платформу: сайт, API и базу данных',
  },
  worker: {
    en: 'run queued jobs for the servers on the same database',
    ru: 'выполнять задачи из очереди для серверов с той же базой данных',
  },
  environment: {
    en: 'Environment:\n  HOST, PORT    where to listen; by default, 127.0.0.1 and 3000\n  SINTEZ_DATA   the folder of the built-in database\n  DATABASE_URL  a Postgres to use in its place\n  REDIS_URL     a Redis that joins several servers\n  SINTEZ_JOBS   how many jobs this process runs at once',
    ru: 'Переменные окружения:\n  HOST, PORT    адрес и порт; по умолчанию 127.0.0.1 и 3000\n  SINTEZ_DATA   папка встроенной базы данных\n  DATABASE_URL  внешний Postgres вместо неё\n  REDIS_URL     Redis, связывающий несколько серверов\n  SINTEZ_JOBS   сколько задач этот процесс выполняет одновременно',
  },
  admin: { en: 'look after an installation', ru: 'администрирование платформы' },
  appoint: {
    en: 'make an account an administrator, and print a link that sets its password',
    ru: 'назначить администратора и выдать ссылку, по которой задаётся его пароль',
  },
  backup: {
    en: 'save the whole database to a file; the server may be running',
    ru: 'сохранить всю базу данных в файл; сервер можно не останавливать',
  },
  restore: {
    en: 'fill the database from a backup; the server must be stopped',
    ru: 'восстановить базу данных из резервной копии; сервер нужно остановить',
  },
  backupFile: { en: 'the backup file', ru: 'файл резервной копии' },
  restoreReplace: { en: 'erase what the database holds now', ru: 'стереть нынешнее содержимое базы данных' },
  demo: {
    en: 'fill a new course with synthetic accounts and works, and print how to sign in',
    ru: 'заполнить новый курс вымышленными учётными записями и работами и показать, как войти',
  },
  demoStudents: { en: 'the size of the class (24 by default)', ru: 'число студентов (по умолчанию 24)' },
  token: {
    en: 'print a new API token, creating an ordinary account if there is none',
    ru: 'выдать токен API; если учётной записи нет, создаётся обычная',
  },
  email: { en: 'the account’s email address', ru: 'адрес электронной почты учётной записи' },
} satisfies Record<string, Record<Locale, string>>;

export const helpIn = (locale: Locale) =>
  Object.fromEntries(Object.entries(HELP).map(([key, texts]) => [key, texts[locale]])) as Record<
    keyof typeof HELP,
    string
  >;
