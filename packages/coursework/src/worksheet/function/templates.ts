import { FORMS, rowsWith, vectorOf, type Form, type Specification } from '@sintez/core/boolean';
import { targetName, validateTarget, type Target } from '@sintez/core/circuit';
import { refuse, symbol, type Message } from '@sintez/core/derivation';
import { readFunctionText } from '@sintez/core/formats';
import { tellingVectors } from '@sintez/core/multi-level';
import type { GridInput, Step } from '../task.ts';
import type { OutlineStep, TemplateDefinition } from '../template.ts';
import { circuitCheckers } from './circuit-checkers.ts';
import { coverCheckers, COVERS_ASKED } from './cover-checkers.ts';
import { formulaCheckers } from './formula-checkers.ts';
import { messages } from './messages.ts';
import { solveFunctionStep } from './solve.ts';
import { prompts, titles } from './step-messages.ts';

type Made = Omit<Step, 'id' | 'title'>;

const checkers = { ...formulaCheckers, ...coverCheckers, ...circuitCheckers };

const TARGETS = {
  'circuit-boolean': [{ basis: 'boolean' }],
  'circuit-single-phase': [{ basis: 'boolean', singlePhase: true }],
  'circuit-universal': [{ basis: 'nand' }, { basis: 'nor' }],
  'circuit-reduced': [{ basis: 'and-not' }, { basis: 'or-not' }],
  'circuit-zhegalkin': [{ basis: 'zhegalkin' }],
  'circuit-two-input': [
    { basis: 'nand', fanIn: 2 },
    { basis: 'nor', fanIn: 2 },
  ],
} satisfies Record<string, Target[]>;

const outline = (weights: Partial<Record<keyof typeof titles, number>>): OutlineStep[] =>
  Object.entries(weights).map(([id, weight]) => ({
    id,
    weight,
    title: titles[id as keyof typeof titles](),
    // A map shows the student's own table.
    ...(id.startsWith('map-') && { needs: 'table' }),
  }));

function specOf(source: string, limits: { least: number; most: number; outputs: number }): Specification {
  const spec = readFunctionText(source);
  const { inputs, outputs } = spec;
  if (inputs.length < limits.least || inputs.length > limits.most || outputs.length > limits.outputs)
    refuse(messages.size(limits));
  return spec;
}

const portsOf = ({ inputs, outputs }: Specification) => ({
  inputs: [...inputs],
  outputs: outputs.map(({ name }) => name),
});

/** A row for each vector, keyed by `keyOf`, and a column for each output. */
export function vectorGrid(
  { inputs, outputs }: Specification,
  vectors: readonly string[],
  keyOf: (vector: string) => string,
): GridInput {
  return {
    kind: 'grid',
    heads: inputs.map(symbol),
    columns: outputs.map(({ name }) => ({ key: name, title: symbol(name) })),
    rows: vectors.map((vector) => ({ key: keyOf(vector), cells: [...vector] })),
    values: ['0', '1'],
  };
}

export function tableGrid(spec: Specification): GridInput {
  const vectors = Array.from({ length: 2 ** spec.inputs.length }, (_, row) =>
    vectorOf(row, spec.inputs.length),
  );
  return vectorGrid(spec, vectors, (vector) => `${parseInt(vector, 2)}`);
}

const circuitStep = (spec: Specification, targets: Target[]): Made => {
  const [first, second] = targets.map(targetName);
  const prompt = first
    ? second
      ? prompts.eitherCircuit({ first, second })
      : prompts.circuit({ first })
    : prompts.anyCircuit();
  return { prompt, input: { kind: 'circuit', ...portsOf(spec), targets }, check: { kind: 'circuit' } };
};

const formulaStep = (spec: Specification, prompt: Message, check: Step['check']): Made => ({
  prompt,
  input: { kind: 'formulas', ...portsOf(spec) },
  check,
});

function commonSteps(spec: Specification, vectors: number): Record<string, Made> {
  const reactions = {
    ...vectorGrid(spec, tellingVectors(spec, vectors), String),
    helpersOf: 'circuit-boolean',
  };
  return {
    table: {
      prompt: prompts.table(),
      input: { ...tableGrid(spec), values: ['0', '1', 'd'] },
      check: { kind: 'table' },
    },
    ...Object.fromEntries(
      FORMS.map((form) => [
        `minimal-${form}`,
        formulaStep(spec, prompts.minimal({ form }), { kind: 'minimal', form }),
      ]),
    ),
    factoring: formulaStep(spec, prompts.factoring(), { kind: 'factored' }),
    ...Object.fromEntries(Object.entries(TARGETS).map(([id, targets]) => [id, circuitStep(spec, targets)])),
    reactions: { prompt: prompts.reactions(), input: reactions, check: { kind: 'reactions' } },
  };
}

function coverSteps(spec: Specification, form: Form, suffix: string): Record<string, Made> {
  const { inputs, outputs } = spec;
  const example = ['0X1X0X', 'X1101X'].map((cube) => cube.slice(0, inputs.length)).join(' ');
  const listing = (kind: 'cubes' | 'primes' | 'core' | 'covers'): [string, Made] => [
    kind + suffix,
    {
      prompt: prompts[kind]({ form, count: COVERS_ASKED }),
      input: { kind: 'text', example },
      check: { kind, form },
    },
  ];
  return {
    ...Object.fromEntries((['cubes', 'primes', 'core', 'covers'] as const).map(listing)),
    [`canonical-${form}`]: formulaStep(spec, prompts.canonical({ form }), { kind: 'canonical', form }),
    [`map-${form}`]: {
      prompt: prompts.map({ form }),
      input: {
        kind: 'map',
        inputs: [...inputs],
        output: outputs[0]!.name,
        covers: form === 'dnf' ? '1' : '0',
        table: 'table',
      },
      check: { kind: 'loops', form },
    },
  };
}

const ALWAYS = ['table', 'minimal-dnf', 'minimal-cnf', 'factoring', 'circuit-boolean', 'reactions'];
const COVERS = [
  ...ALWAYS,
  'canonical-dnf',
  'canonical-cnf',
  'cubes',
  'primes',
  'core',
  'covers',
  'map-dnf',
  'map-cnf',
  'circuit-two-input',
];

const PART_ONE = outline({
  table: 2,
  'canonical-dnf': 1,
  'canonical-cnf': 1,
  cubes: 1,
  primes: 2,
  core: 1,
  covers: 2,
  'primes-other': 1,
  'core-other': 1,
  'covers-other': 1,
  'map-dnf': 1,
  'map-cnf': 1,
  'minimal-dnf': 2,
  'minimal-cnf': 2,
  factoring: 2,
  ...Object.fromEntries(Object.keys(TARGETS).map((id) => [id, 2])),
  reactions: 1,
});

/** The tiers of both parts are those of appendix 3 of Dovgiy and Polyakov. */
export const partOne: TemplateDefinition<'function'> = {
  subject: 'function',
  outline: PART_ONE,
  tiers: [
    { mark: 3, steps: [...COVERS, 'circuit-universal'] },
    { mark: 4, steps: [...COVERS, 'circuit-single-phase', 'circuit-reduced'] },
    { mark: 5, steps: PART_ONE.map(({ id }) => id) },
  ],
  steps({ source }) {
    const spec = specOf(source, { least: 2, most: 6, outputs: 1 });
    const count = (value: string) => rowsWith(spec.outputs[0]!.table, value).length;
    // The lower marks work only the cover with more vertices.
    const [larger, other] = count('1') >= count('0') ? FORMS : FORMS.toReversed();
    return {
      ...commonSteps(spec, 2),
      ...coverSteps(spec, larger!, ''),
      ...coverSteps(spec, other!, '-other'),
    };
  },
  checkers,
  solve: solveFunctionStep,
};

export const partTwo: TemplateDefinition<'function'> = {
  subject: 'function',
  outline: outline({
    table: 3,
    'minimal-dnf': 3,
    'minimal-cnf': 3,
    factoring: 3,
    'circuit-boolean': 3,
    'circuit-single-phase': 2,
    'circuit-universal': 2,
    'circuit-two-input': 2,
    reactions: 1,
  }),
  tiers: [
    { mark: 3, steps: ALWAYS },
    { mark: 4, steps: [...ALWAYS, 'circuit-universal'] },
    { mark: 5, steps: [...ALWAYS, 'circuit-single-phase', 'circuit-two-input'] },
  ],
  steps: ({ source }) => commonSteps(specOf(source, { least: 2, most: 7, outputs: 8 }), 3),
  checkers,
  solve: solveFunctionStep,
};

export const specification: TemplateDefinition<'function'> = {
  subject: 'function',
  outline: outline({ circuit: 1 }),
  steps({ source }, { target }) {
    if (target) validateTarget(target);
    return {
      circuit: circuitStep(specOf(source, { least: 1, most: 12, outputs: 32 }), target ? [target] : []),
    };
  },
  checkers,
  solve: solveFunctionStep,
};
