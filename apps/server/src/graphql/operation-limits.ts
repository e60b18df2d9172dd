import type { Message } from '@sintez/core/derivation';
import {
  getNamedType,
  getNullableType,
  isInterfaceType,
  isListType,
  isObjectType,
  Kind,
  Lexer,
  parse,
  SchemaMetaFieldDef,
  Source,
  TokenKind,
  TypeMetaFieldDef,
  valueFromASTUntyped,
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import { Refusal } from './errors.ts';
import { limitMessages as messages } from './messages.ts';
import { MAX_COST } from './meter.ts';
import { MAX_PAGE_SIZE } from './pages.ts';

export const OPERATION_LIMITS = {
  characters: 100_000,
  tokens: 10_000,
  /** Of brackets in the text, of fragments, and of the variables. */
  nesting: 64,
  depth: 12,
  fields: 1000,
  aliases: 50,
  cost: MAX_COST,
};

/** What a list that is not a page is taken to hold. The meter counts what it does hold. */
const LIST_SIZE = 5;

type Variables = Record<string, unknown>;
type Size = Record<'depth' | 'fields' | 'aliases' | 'cost', number>;

const NOTHING: Size = { depth: 0, fields: 0, aliases: 0, cost: 0 };
const META_FIELDS = [SchemaMetaFieldDef, TypeMetaFieldDef];

const refusal = (reason: Message) => new Refusal('GRAPHQL_VALIDATION_FAILED', reason);
const tooNested = () => refusal(messages.nesting({ most: OPERATION_LIMITS.nesting }));

const together = (a: Size, b: Size): Size => ({
  depth: Math.max(a.depth, b.depth),
  fields: a.fields + b.fields,
  aliases: a.aliases + b.aliases,
  cost: a.cost + b.cost,
});

function fieldOf(parent: GraphQLNamedType | null | undefined, name: string) {
  const own = isObjectType(parent) || isInterfaceType(parent) ? parent.getFields()[name] : undefined;
  return own ?? META_FIELDS.find((field) => field.name === name);
}

/** How often a field's selection is taken. A page's size is counted at the page, so not again at its `nodes`. */
function timesOf(field: GraphQLField<unknown, unknown>, node: FieldNode, variables: Variables): number {
  const paging = field.args.find(({ name }) => name === 'first');
  if (!paging) return isListType(getNullableType(field.type)) && field.name !== 'nodes' ? LIST_SIZE : 1;
  const given = node.arguments?.find(({ name }) => name.value === 'first');
  const first = (given && valueFromASTUntyped(given.value, variables)) ?? paging.defaultValue;
  return typeof first === 'number' ? Math.max(1, Math.min(first, MAX_PAGE_SIZE)) : 1;
}

/** The size with every fragment written out, found in time linear in the text. The document need not be valid. */
export function sizeOf(schema: GraphQLSchema, { definitions }: DocumentNode, variables: Variables): Size {
  const fragments = new Map<string, FragmentDefinitionNode>();
  for (const one of definitions)
    if (one.kind === Kind.FRAGMENT_DEFINITION) fragments.set(one.name.value, one);
  const known = new Map<string, Size>();
  let open = 0;

  function ofFragment(name: string): Size {
    if (!known.has(name)) {
      // A fragment that holds itself is for validation to report.
      known.set(name, NOTHING);
      if (++open > OPERATION_LIMITS.nesting) throw tooNested();
      const fragment = fragments.get(name);
      known.set(
        name,
        ofSet(fragment?.selectionSet, schema.getType(fragment?.typeCondition.name.value ?? '')),
      );
      open--;
    }
    return known.get(name)!;
  }

  function ofSelection(node: SelectionNode, parent?: GraphQLNamedType | null): Size {
    if (node.kind === Kind.FRAGMENT_SPREAD) return ofFragment(node.name.value);
    if (node.kind === Kind.INLINE_FRAGMENT)
      return ofSet(
        node.selectionSet,
        node.typeCondition ? schema.getType(node.typeCondition.name.value) : parent,
      );
    const field = fieldOf(parent, node.name.value);
    const inner = ofSet(node.selectionSet, field && getNamedType(field.type));
    return {
      // Introspection has a limit of its own on depth.
      depth: node.name.value.startsWith('__') ? 0 : 1 + inner.depth,
      fields: 1 + inner.fields,
      aliases: inner.aliases + (node.alias ? 1 : 0),
      cost: 1 + inner.cost * (field ? timesOf(field, node, variables) : 1),
    };
  }

  const ofSet = (set: SelectionSetNode | undefined, parent?: GraphQLNamedType | null): Size =>
    (set?.selections ?? []).map((node) => ofSelection(node, parent)).reduce(together, NOTHING);

  return definitions
    .filter((one) => one.kind === Kind.OPERATION_DEFINITION)
    .map(({ selectionSet, operation }) => ofSet(selectionSet, schema.getRootType(operation)))
    .reduce(together, NOTHING);
}

const nestsPast = (value: unknown, levels: number): boolean =>
  typeof value === 'object' &&
  value !== null &&
  (levels === 0 || Object.values(value).some((inner) => nestsPast(inner, levels - 1)));

/** The parser recurses, so the tokens are counted before it sees them. */
function checkTokens(query: string): void {
  const { tokens, nesting } = OPERATION_LIMITS;
  const lexer = new Lexer(new Source(query));
  for (let count = 1, open = 0; lexer.advance().kind !== TokenKind.EOF; count++) {
    const { kind } = lexer.token;
    if (kind === TokenKind.BRACE_L || kind === TokenKind.BRACKET_L) open++;
    if (kind === TokenKind.BRACE_R || kind === TokenKind.BRACKET_R) open--;
    if (open > nesting) throw tooNested();
    if (count > tokens) throw refusal(messages.tokens({ most: tokens }));
  }
}

/** Parses an operation, and refuses one past a limit before anything is validated or run. Bad syntax is a `GraphQLError`. */
export function parseWithinLimits(schema: GraphQLSchema, query: string, variables: Variables): DocumentNode {
  const { characters, nesting } = OPERATION_LIMITS;
  if (query.length > characters) throw refusal(messages.characters({ most: characters }));
  if (nestsPast(variables, nesting)) throw tooNested();
  checkTokens(query);
  const document = parse(query);
  const size = sizeOf(schema, document, variables);
  for (const measure of ['depth', 'fields', 'aliases', 'cost'] as const) {
    const [count, most] = [size[measure], OPERATION_LIMITS[measure]];
    if (count > most) throw refusal(messages[measure]({ count, most }));
  }
  return document;
}
