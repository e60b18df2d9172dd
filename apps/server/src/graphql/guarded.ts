import {
  getNamedType,
  getNullableType,
  isLeafType,
  isListType,
  Kind,
  type GraphQLFieldResolver,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
  type SelectionSetNode,
} from 'graphql';
import { oncePer } from './batch.ts';
import type { Context } from './context.ts';
import { graphqlError } from './errors.ts';
import { refuseNullCharacters } from './input.ts';
import { COSTS } from './meter.ts';

type Resolver = GraphQLFieldResolver<unknown, Context, object>;

/** Prisma's queries are not instances of Promise. */
const isThenable = (value: unknown): boolean =>
  typeof (value as PromiseLike<unknown> | null)?.then === 'function';

/** Roughly, as JSON. */
function bytesOf(value: unknown): number {
  if (typeof value === 'string') return value.length;
  if (typeof value !== 'object' || value === null) return 0;
  let bytes = 0;
  for (const inner of Object.values(value)) bytes += 8 + bytesOf(inner);
  return bytes;
}

const itemsIn = (value: unknown, levels: number): number =>
  levels && Array.isArray(value)
    ? value.reduce((sum: number, inner) => sum + itemsIn(inner, levels - 1), 0)
    : 1;

function levelsOf(type: GraphQLOutputType): number {
  const bare = getNullableType(type);
  return isListType(bare) ? 1 + levelsOf(bare.ofType) : 0;
}

const widths = new WeakMap<SelectionSetNode, number>();

/** How many fields a selection asks of one object. */
function widthOf(set: SelectionSetNode | undefined, info: GraphQLResolveInfo): number {
  if (!set) return 0;
  return oncePer(widths, set, () =>
    set.selections.reduce((sum, node) => {
      if (node.kind === Kind.FIELD) return sum + 1;
      const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : info.fragments[node.name.value];
      return sum + widthOf(fragment?.selectionSet, info);
    }, 0),
  );
}

/** The fields of objects are paid for before any is resolved, so a list that is too long is never begun. */
function pricing(type: GraphQLOutputType): (value: unknown, info: GraphQLResolveInfo) => number {
  const levels = levelsOf(type);
  if (isLeafType(getNamedType(type)))
    return (value) => (levels && itemsIn(value, levels)) + bytesOf(value) * COSTS.byte;
  return (value, info) =>
    itemsIn(value, levels) * info.fieldNodes.reduce((sum, node) => sum + widthOf(node.selectionSet, info), 0);
}

function failure(error: unknown, { meter, locale, log }: Context, { operation }: GraphQLResolveInfo) {
  // An error's place is found by reading the operation's text.
  meter.add(COSTS.error + (operation.loc?.source.body.length ?? 0) * COSTS.byte);
  return meter.error ?? graphqlError(error, locale, log);
}

/** Meters a field, and gives its errors their code and language, so that HTTP and the socket give the same ones. */
export function guarded(resolve: Resolver, type?: GraphQLOutputType): Resolver {
  const priceOf = type && pricing(type);
  function paid(value: unknown, { meter }: Context, info: GraphQLResolveInfo) {
    if (priceOf && value != null) meter.charge(priceOf(value, info));
    return value;
  }

  return (parent, args, context, info) => {
    try {
      context.meter.charge(bytesOf(args) * COSTS.byte);
      refuseNullCharacters(args);
      const result = resolve(parent, args, context, info);
      if (!isThenable(result)) return paid(result, context, info);
      context.meter.add(COSTS.lookup);
      return Promise.resolve(result)
        .then((value) => paid(value, context, info))
        .catch((error: unknown) => Promise.reject(failure(error, context, info)));
    } catch (error) {
      throw failure(error, context, info);
    }
  };
}
