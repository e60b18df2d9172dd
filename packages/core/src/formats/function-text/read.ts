import type { Formula } from '../../boolean/formula.ts';
import { MAX_TABLE_INPUTS } from '../../boolean/specification.ts';
import { refuse, type Diagnostic } from '../../derivation/diagnostic.ts';
import { byNaturalOrder } from '../column-names.ts';
import type { FunctionDesign } from '../design.ts';
import { checkTableSize, MAX_SOURCE_LENGTH, MAX_WORK } from '../limits.ts';
import { messages as fileMessages } from '../messages.ts';
import { Buses } from './bus-declarations.ts';
import type { Bus } from './bus.ts';
import { Cursor, placeOf } from './cursor.ts';
import { Evaluation } from './evaluation.ts';
import { parseFormula } from './formula-parser.ts';
import { inferInputs } from './infer-inputs.ts';
import { messages } from './messages.ts';
import { outline, refuseUnknownSigns, type Declaration, type Draft } from './outline.ts';
import { Problems } from './problems.ts';
import { isSign } from './scan.ts';
import { Scope } from './scope.ts';
import { sentencesOf } from './sentences.ts';
import { lookalikeKey } from './spellings.ts';
import { fits, parseExpression } from './statements.ts';
import { amends, type Statement } from './syntax.ts';
import { workOf } from './work.ts';

const MAX_READ_TOKENS = 600_000;
const START = { from: 0, to: 0, line: 1, column: 1 };

export function checkSourceLength(source: string): void {
  if (source.length > MAX_SOURCE_LENGTH) refuse(messages.tooLong({ limit: MAX_SOURCE_LENGTH }), START);
}

/** The first declaration. Others must repeat it, as when two people type the same line at once. */
function agreed(declarations: Declaration[], problems: Problems): Declaration | undefined {
  const keyOf = ({ names }: Declaration) => lookalikeKey(names.map(({ text }) => text.toUpperCase()).join());
  const [first, ...others] = declarations;
  for (const other of others) {
    if (keyOf(other) === keyOf(first!)) continue;
    problems.attempt(() => refuse(messages.redeclared({ line: first!.place.line }), other.place));
  }
  return first;
}

function inputsOf(
  parts: (Declaration | Draft)[],
  buses: Bus[],
  problems: Problems,
  warnings: Diagnostic[],
): string[] {
  const drafts = parts.filter((part) => part.kind === 'definition');
  const lines = parts.filter((part): part is Declaration => part.kind === 'inputs');
  const heads = drafts.flatMap(({ parameters, isHelper }) => (parameters && !isHelper ? parameters : []));
  const declared = agreed(lines.length ? lines : heads, problems);
  if (!declared) return inferInputs(drafts, buses, warnings);
  const extra = declared.names[MAX_TABLE_INPUTS];
  checkTableSize(declared.names.length, 1, extra && placeOf(extra));
  return declared.names.map(({ text }) => text);
}

function statementsOf(
  drafts: Draft[],
  inputs: string[],
  scope: Scope,
  problems: Problems,
  warnings: Diagnostic[],
) {
  const inputKeys = new Set(inputs.map(lookalikeKey));
  const defined = new Map<string, Statement>();
  let work = 0;
  return drafts.flatMap(({ name: token, body, place }) => {
    const read = (): Statement[] => {
      if (inputKeys.has(lookalikeKey(token.text)))
        refuse(messages.definesInput({ name: token.text }), placeOf(token));
      if (!body) return [];
      const name = scope.find(token.text)!;
      const statement = {
        name,
        place,
        ...(body.kind === 'expression' ? parseExpression(body, scope) : { body, uses: [] }),
      };
      if (!fits(statement, inputs.length, warnings)) return [];
      if (!amends(statement)) {
        const earlier = defined.get(name);
        const subject = statement.body.kind === 'number' ? statement.body.bus.name : name;
        if (earlier) refuse(messages.redefined({ name: subject, line: earlier.place.line }), placeOf(token));
        defined.set(name, statement);
      }
      const wasWithin = work <= MAX_WORK;
      work += workOf(statement, inputs.length);
      if (wasWithin && work > MAX_WORK) refuse(fileMessages.tooMuchWork(), place);
      return [statement];
    };
    return problems.attempt(read) ?? [];
  });
}

/** Each function once, as first spelt. Those with only single rows come last, since the grid moves such lines. */
function definedNames(drafts: Draft[]): string[] {
  const namesOf = (areRows: boolean) =>
    drafts.filter(({ body }) => (body?.kind === 'row') === areRows).map(({ name }) => name.text);
  const seen = new Set<string>();
  return [...namesOf(false), ...[...new Set(namesOf(true))].sort(byNaturalOrder)].filter(
    (name) => seen.size < seen.add(lookalikeKey(name)).size,
  );
}

/** Function text as a system of truth tables. It reports one error for each bad line. */
export function readFunctionText(source: string): FunctionDesign {
  checkSourceLength(source);
  const problems = new Problems();
  const warnings: Diagnostic[] = [];
  const parts: (Declaration | Draft)[] = [];
  const declared = new Buses();
  const sentences = sentencesOf(source).map((tokens) => problems.attempt(() => declared.declare(tokens)));
  // Without a width, every line that uses the bus would be blamed too.
  problems.raise();
  let size = 0;
  for (const tokens of sentences) {
    problems.attempt(() =>
      outline(tokens!, declared, (part) => {
        parts.push(part);
        size += tokens!.length;
      }),
    );
    // A line is read once for each signal that it defines.
    if (size > MAX_READ_TOKENS) refuse(fileMessages.tooMuchWork(), placeOf(tokens![0]!));
  }
  const buses = declared.all;
  const drafts = parts.filter((part) => part.kind === 'definition');
  const inputs = problems.require(() => inputsOf(parts, buses, problems, warnings));
  const names = definedNames(drafts);
  problems.require(() => checkTableSize(inputs.length, names.length, drafts.at(-1)?.place) ?? true);
  const scope = new Scope(inputs, names, buses);
  const statements = statementsOf(drafts, inputs, scope, problems, warnings);

  const helpers = new Set(drafts.filter(({ isHelper }) => isHelper).map(({ name }) => scope.find(name.text)));
  const listed = agreed(
    parts.filter((part): part is Declaration => part.kind === 'outputs'),
    problems,
  );
  const outputs =
    problems.attempt(() =>
      listed?.names.map((token) => {
        const name = scope.find(token.text);
        return name && names.includes(name)
          ? name
          : refuse(messages.undefinedOutput({ name: token.text }), placeOf(token));
      }),
    ) ?? names.filter((name) => !helpers.has(name));
  problems.raise();
  if (!outputs.length)
    refuse(parts.length ? messages.noOutput() : messages.empty(), parts.at(-1)?.place ?? START);

  // A function whose only lines are stale rows is still there, as zeros.
  const stated = new Set(statements.map(({ name }) => name));
  for (const name of names.filter((name) => !stated.has(name))) {
    statements.push({ name, body: { kind: 'otherwise', value: '0' }, uses: [], place: START });
  }
  const heading = /^\s*(?:#|\/\/)(.*)/.exec(source)?.[1]?.trim();
  const evaluation = new Evaluation(inputs, statements);
  return {
    inputs,
    outputs: outputs.map((name) => ({ name, table: evaluation.tableOf(name) })),
    statements,
    warnings,
    ...(buses.length && { buses }),
    ...(heading && { heading }),
  };
}

/** One formula over known inputs, as written. It may run over several lines and start with `f =`. */
export function readFormula(text: string, inputs: readonly string[]): Formula {
  checkSourceLength(text);
  const tokens = sentencesOf(text).flat();
  if (!tokens.length) refuse(messages.emptyFormula(), START);
  refuseUnknownSigns(tokens);
  const scope = new Scope(inputs);
  const equals = tokens.findIndex((token) => isSign(token, '='));
  const head = tokens.slice(0, Math.max(equals, 0));
  const isHead =
    head[0]?.kind === 'word' &&
    !scope.find(head[0].text) &&
    (head.length === 1 || (isSign(head[1], '(') && isSign(head.at(-1), ')')));
  const start = isHead ? equals + 1 : 0;
  return parseFormula(new Cursor(scope.resolve(tokens.slice(start), false), tokens[Math.max(start - 1, 0)]!));
}
