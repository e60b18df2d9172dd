import { GraphQLError, valueFromASTUntyped, type ValueNode } from 'graphql';
import { z } from 'zod';

const moment = z.iso.datetime({ offset: true });

function parseMoment(value: unknown): Date {
  const { data } = moment.safeParse(value);
  if (!data) throw new GraphQLError('A DateTime is written with its zone, like 2027-03-01T09:00:00Z.');
  return new Date(data);
}

// Not a GraphQLScalarType, which would replace the schema's description with its own.
export const scalarResolvers = {
  DateTime: {
    serialize: (value: Date) => value.toISOString(),
    parseValue: parseMoment,
    parseLiteral: (node: ValueNode) => parseMoment(valueFromASTUntyped(node)),
  },
};
