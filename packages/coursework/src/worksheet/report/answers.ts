import { cubeFormula, notationOf, type Definition } from '@sintez/core/boolean';
import {
  display,
  equation,
  row,
  say,
  symbol,
  text,
  unlessRefused,
  type Block,
} from '@sintez/core/derivation';
import { answerCircuitOf } from '../function/circuit-checkers.ts';
import { readDefinitions } from '../function/formulas.ts';
import { ownTable } from '../function/premises.ts';
import { linesIn } from '../reading.ts';
import { answerTo, cellKey, fieldOf, type Answer, type Attempt, type Step, type StepInput } from '../task.ts';
import { messages } from './messages.ts';

const MAX_DRAWN_GATES = 300;
const MAX_LINES = 300;
const MAX_HELPERS = 20;

type Input<Kind> = Extract<StepInput, { kind: Kind }>;

const asTyped = ({ text: typed }: Answer): Block[] =>
  linesIn(typed)
    .slice(0, MAX_LINES)
    .map((line) => display(text(line.text.trim())));

const typeset = (definitions: readonly Definition[]): Block[] =>
  definitions.map(({ name, formula }) => display(equation(symbol(name), notationOf(formula))));

function grid({ title }: Step, { heads, columns, rows, helpersOf }: Input<'grid'>, answer: Answer): Block {
  const prefix = cellKey(rows[0]?.key ?? '', '');
  const helpers = Object.keys(helpersOf ? answer.fields : {})
    .flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : []))
    .filter((name) => !columns.some(({ key }) => key === name))
    .slice(0, MAX_HELPERS);
  const all = [...helpers.map((key) => ({ key, title: symbol(key) })), ...columns];
  return {
    kind: 'table',
    caption: title,
    columns: [
      ...heads.map((head) => ({ title: head })),
      ...all.map((own, at) => ({ title: own.title, divider: !at })),
    ],
    rows: rows.map(({ key, cells }) => ({
      cells: [...cells, ...all.map((own) => fieldOf(answer, cellKey(key, own.key)))],
    })),
  };
}

function map(step: Step, { inputs, output, covers, table }: Input<'map'>, attempt: Attempt): Block {
  const cubes = Object.keys(answerTo(attempt, step.id).fields).filter(
    (cube) => /^[01X]+$/.test(cube) && cube.length === inputs.length,
  );
  const [own] = ownTable(attempt, { inputs, outputs: [{ name: output, table: '' }] }, table).outputs;
  const loops = cubes.map((cube) => ({
    cube,
    ref: `${step.id}-${cube}`,
    label: notationOf(cubeFormula(cube, inputs, covers === '1' ? 'dnf' : 'cnf')),
  }));
  return { kind: 'map', caption: step.title, inputs, table: own!.table, covers, loops };
}

function circuit(step: Step, attempt: Attempt): Block[] {
  const answer = answerTo(attempt, step.id);
  const own = unlessRefused(() => answerCircuitOf(step, attempt));
  const blocks = own ? typeset(own.definitions ?? []) : asTyped(answer);
  if (own?.circuit.outputs.length && own.circuit.gates.length <= MAX_DRAWN_GATES) {
    const helpers = [...own.signals].filter(
      ([name]) => !own.circuit.outputs.some((output) => output.name === name),
    );
    const labels = Object.fromEntries(helpers.map(([name, signal]) => [signal, name]));
    blocks.push({ kind: 'circuit', caption: step.title, circuit: own.circuit, labels });
  }
  const [cost, delay] = [fieldOf(answer, 'cost'), fieldOf(answer, 'delay').replace(/\s*[τtт]$/i, '')];
  if (!cost && !delay) return blocks;
  const stated = {
    cost: equation(symbol('S_Q'), text(cost || '?')),
    delay: equation(symbol('T'), row([text(delay || '?'), symbol('τ')])),
  };
  return [...blocks, say(messages.figures(stated))];
}

function marks(
  step: Step,
  { model }: Input<'marks'>,
  { task: { subject } }: Attempt,
  answer: Answer,
): Block[] {
  if (subject.kind !== 'gsa') return [];
  const own = subject.chart.vertices.flatMap(({ id }) => {
    const name = fieldOf(answer, id).slice(0, 20);
    return name
      ? { vertex: id, name, at: model === 'mealy' ? ('entrance' as const) : ('vertex' as const) }
      : [];
  });
  return [{ kind: 'flowchart', caption: step.title, chart: subject.chart, marks: own }];
}

/** An answer as the student gave it, right or wrong. What cannot be read is set as it was typed. */
export function answerBlocks(step: Step, attempt: Attempt): Block[] {
  const [{ input }, answer] = [step, answerTo(attempt, step.id)];
  if (![answer.text, ...Object.values(answer.fields)].join('').trim())
    return [say(messages.noAnswer(), 'warning')];
  switch (input.kind) {
    case 'grid':
      return [grid(step, input, answer)];
    case 'formulas': {
      const definitions = unlessRefused(() => readDefinitions(answer.text, input.inputs, input.outputs));
      return definitions ? typeset(definitions) : asTyped(answer);
    }
    case 'text':
      return asTyped(answer);
    case 'map':
      return [map(step, input, attempt)];
    case 'circuit':
      return circuit(step, attempt);
    case 'marks':
      return marks(step, input, attempt, answer);
  }
}
