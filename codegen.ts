import type { CodegenConfig } from '@graphql-codegen/cli';

const from = (module: string, names: string[]) =>
  names.map((name) => [name, `${module}#${name} as ${name}Model`]);

/** What a resolver of each type is given. Paths start from the generated file. */
const mappers = Object.fromEntries([
  ...from('./prisma/client.ts', [
    'ApiToken',
    'Assignment',
    'Comment',
    'Course',
    'CourseGroup',
    'CourseMember',
    'Document',
    'DocumentVersion',
    'Extension',
    'Grade',
    'Invitation',
    'Project',
    'ProjectMember',
    'Submission',
    'SubmittedDocument',
    'Team',
    'Thread',
    'ThreadComment',
    'User',
    'Work',
  ]),
  ...from('@sintez/core/circuit', ['Circuit', 'Target']),
  ...from('@sintez/core/derivation', [
    'CircuitBlock',
    'Derivation',
    'Diagnostic',
    'FlowchartBlock',
    'FormulaBlock',
    'GraphBlock',
    'MapBlock',
    'MessageBlock',
    'PlotBlock',
    'Section',
    'StructureBlock',
    'TableBlock',
    'WaveformBlock',
  ]),
  ...[
    'ControlComparison',
    'ControlOptimization',
    'CoverSearch',
    'FaultTest',
    'Job',
    'Report',
    'Survey',
    'Synthesis',
  ].map((name) => [name, './prisma/client.ts#Job as JobModel']),
  ...from('@sintez/core/waveforms', ['TestRun']),
  ...from('../circuits/diagram-tasks.ts', ['SavedTest']),
  ...from('@sintez/coursework', ['ComparedControl', 'ControlOptions']),
  ['ControlCircuit', '@sintez/core/structure#Optimised'],
  ...from('@sintez/core/gsa', ['ChartAction', 'ChartMark', 'ChartStep', 'Vertex']),
  ['Flowchart', '@sintez/core/gsa#Chart'],
  ['FlowchartComparison', '../control/chart-tasks.ts#ComparedCharts'],
  ['MatrixOperator', '../control/chart-tasks.ts#Operator'],
  ...from('../control/automaton-tasks.ts', ['Conversion']),
  ['Automaton', '../control/automaton-tasks.ts#Named'],
  ['AutomatonComparison', '../control/automaton-tasks.ts#Compared'],
  ['AutomatonRun', '../control/automaton-tasks.ts#Run'],
  ['Minimization', '../control/automaton-tasks.ts#Minimized'],
  ['ControlStructure', '../control/structure-tasks.ts#BuiltStructure'],
  ['StateEncoding', '../control/structure-tasks.ts#Coding'],
  ...['Microprogram', 'OperationalUnit'].map((name) => [name, '../microprograms/program-tasks.ts#Source']),
  ['MicroprogramRun', '../microprograms/program-tasks.ts#ProgramRun'],
  ['MicroprogramDevice', '../microprograms/device-tasks.ts#OutlinedDevice'],
  ['Diagram', '../circuits/logic.ts#CircuitContent'],
  ['DiagramPart', '../circuits/diagram-tasks.ts#OutlinedPart'],
  ['InvitationOffer', './prisma/client.ts#Invitation as InvitationOfferModel'],
  ['TruthTable', '@sintez/core/boolean#Specification'],
]);

const shared = { enumsAsTypes: true, useTypeImports: true, strictScalars: true };

const config: CodegenConfig = {
  schema: 'graphql/schema/*.graphql',
  ignoreNoDocuments: true,
  importExtension: '.ts',
  generates: {
    'apps/server/src/generated/resolvers.ts': {
      plugins: ['typescript', 'typescript-resolvers'],
      config: {
        ...shared,
        mappers,
        contextType: '../graphql/context.ts#Context',
        scalars: { DateTime: 'Date', JSON: 'unknown' },
      },
    },
    'apps/web/src/generated/': {
      preset: 'client',
      documents: ['apps/web/src/**/*.{ts,tsx}', '!apps/web/src/generated/**'],
      presetConfig: { fragmentMasking: false },
      config: { ...shared, scalars: { DateTime: 'string', JSON: 'unknown' } },
    },
  },
};

export default config;
