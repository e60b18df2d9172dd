import { contentOf, requireDesign, type DesignRow } from '../documents/content.ts';
import { soundContentOf } from '../documents/design-resolvers.ts';
import type { DesignAutomatonArgs, Resolvers } from '../generated/resolvers.ts';
import { fieldsOf } from '../graphql/batch.ts';
import type { Context } from '../graphql/context.ts';
import { lowerCase, VERDICTS } from '../graphql/enums.ts';
import type { Named } from './automaton-tasks.ts';
import { controlOptionsOf, modelIn } from './options.ts';
import { isControl } from './subject.ts';

async function automaton(row: DesignRow, args: Partial<DesignAutomatonArgs>, context: Context) {
  const options = controlOptionsOf(args);
  const content = isControl(row) && (await soundContentOf(row, context));
  if (!content) return null;
  return { machine: await context.compute('automaton', { content, options }), name: content.title };
}

const ofOutline = fieldsOf(({ machine }: Named, { compute }) => compute('automatonOutline', machine));

export const automatonResolvers: Resolvers = {
  Document: { automaton },
  SubmittedDocument: { automaton },

  Automaton: {
    model: ofOutline('model'),
    whole: ofOutline('whole'),
    input: ({ machine }) => machine.input,
    output: ({ machine }) => machine.output,
    mark: ({ machine }) => machine.mark,
    states: ofOutline('states'),
    initial: ofOutline('initial'),
    transitions: ofOutline('transitions'),
    derivation: ({ machine }, _, { compute }) => compute('deriveAutomaton', machine),
    content: ({ machine }, _, { compute }) => compute('automatonContent', machine),
    svg: ({ machine }, _, { compute }) => compute('automatonSvg', machine),
    png: ({ machine }, _, { compute }) => compute('automatonPng', machine),
    export: (named, { format, testBench }, { compute, locale }) =>
      compute('exportAutomaton', { ...named, format: lowerCase(format), testBench, locale }),
    run: (named, { word }) => ({ ...named, word }),
    converted: (named, { model }) => ({ ...named, model: modelIn(model) }),
    minimized: async (named, _, { compute }) => ({
      ...named,
      result: await compute('minimizeAutomaton', named.machine),
    }),
    async compareWith(named, { documentId }, context) {
      const other = await contentOf(await requireDesign(documentId, context), context);
      return context.compute('compareAutomata', { ...named, other });
    },
    encoded: ({ machine }, args) => ({ machine, options: controlOptionsOf(args) }),
  },

  AutomatonRun: {
    ticks: (run, _, { compute }) => compute('runAutomaton', run),
    derivation: (run, _, { compute }) => compute('deriveRun', run),
  },

  Conversion: {
    automaton: async (conversion, _, { compute }) => ({
      machine: await compute('convertAutomaton', conversion),
      name: conversion.name,
    }),
    derivation: (conversion, _, { compute }) => compute('deriveConversion', conversion),
  },

  Minimization: {
    automaton: ({ result, name }) => ({ machine: result.machine, name }),
    classes: ({ machine, result }) =>
      result.classes.map((members) => members.map((state) => machine.states[state]!.name)),
    proven: ({ result }) => result.proven,
    derivation: (minimized, _, { compute }) => compute('deriveMinimization', minimized),
  },

  AutomatonComparison: {
    verdict: ({ verdict }) => VERDICTS[verdict],
    word: ({ letters }) => letters ?? null,
    covers: ({ firstCoversSecond }) => firstCoversSecond,
    covered: ({ secondCoversFirst }) => secondCoversFirst,
    derivation: (comparison, _, { compute }) => compute('deriveEquivalence', comparison),
  },
};
