import { refuse } from '@sintez/core/derivation';
import type { ControlOptions } from '@sintez/coursework';
import type * as Schema from '../generated/resolvers.ts';
import { constantCase, kebabCase } from '../graphql/enums.ts';
import { firstRepeat } from '../graphql/input.ts';
import { targetOf } from '../synthesis/target.ts';
import { controlMessages } from './messages.ts';

const mapped = <From, To>(value: From | null | undefined, map: (value: From) => To) =>
  value == null ? undefined : map(value);

export const modelIn = (model: Schema.AutomatonModel) =>
  model === 'COMBINED' ? refuse(controlMessages.combined()) : kebabCase(model);

function codesIn(codes: readonly Schema.StateCodeInput[]): Record<string, string> {
  const state = firstRepeat(codes.map((entry) => entry.state));
  if (state !== undefined) refuse(controlMessages.codedTwice({ state: state.slice(0, 100) }));
  return Object.fromEntries(codes.map((entry) => [entry.state, entry.code]));
}

export function controlOptionsOf(given: Schema.ControlInput | null | undefined): ControlOptions {
  const { model, minimize, waiting, remedy, flipFlop, encoding, codes, ...rest } = given ?? {};
  if (codes && encoding && encoding !== 'GIVEN') refuse(controlMessages.codesAndEncoding({ encoding }));
  return {
    model: mapped(model, modelIn),
    minimize: minimize ?? undefined,
    waiting: mapped(waiting, kebabCase),
    remedy: mapped(remedy, kebabCase),
    flipFlop: flipFlop ?? undefined,
    encoding: mapped(encoding, kebabCase),
    codes: mapped(codes, codesIn),
    outputsByFrequency: rest.outputsByFrequency || undefined,
    method: mapped(rest.method, kebabCase),
    savings: rest.savings?.map(kebabCase),
    target: mapped(rest.target, targetOf),
  };
}

export const optionResolvers: Schema.ControlOptionsResolvers = {
  model: ({ model }) => (model ? constantCase(model) : null),
  waiting: ({ waiting }) => (waiting ? constantCase(waiting) : null),
  remedy: ({ remedy }) => (remedy ? constantCase(remedy) : null),
  encoding: ({ encoding }) => (encoding ? constantCase(encoding) : null),
  codes: ({ codes }) => (codes ? Object.entries(codes).map(([state, code]) => ({ state, code })) : null),
  method: ({ method }) => (method ? constantCase(method) : null),
  savings: ({ savings }) => savings?.map(constantCase) ?? null,
};
