import type { ControlOptions } from '@sintez/coursework';
import type { ControlInput } from '../../generated/graphql.ts';
import { targetInput } from '../synthesis/from-api.ts';

type Constant<Name extends string> = Name extends `${infer Head}-${infer Tail}`
  ? Uppercase<`${Head}_${Tail}`>
  : Uppercase<Name>;

export const constant = <Name extends string>(name: Name) =>
  name.toUpperCase().replace('-', '_') as Constant<Name>;

/** The pane's options as the API takes them. */
export function controlInput(options: ControlOptions): ControlInput {
  const { model, waiting, remedy, encoding, codes, method, savings, target, ...same } = options;
  return {
    ...same,
    model: model && constant(model),
    waiting: waiting && constant(waiting),
    remedy: remedy && constant(remedy),
    encoding: encoding && constant(encoding),
    codes: codes && Object.entries(codes).map(([state, code]) => ({ state, code })),
    method: method && constant(method),
    savings: savings?.map(constant),
    target: target && targetInput(target),
  };
}
