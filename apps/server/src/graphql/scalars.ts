import { GraphQLError, GraphQLScalarType } from 'graphql';
import { z } from 'zod';
import type { Resolvers } from '../generated/resolvers.ts';

const moment = z.iso.datetime({ offset: true });

export const scalarResolvers: Resolvers = {
  DateTime: new GraphQLScalarType<Date, string>({
    name: 'DateTime',
    serialize: (value) => (value as Date).toISOString(),
    parseValue(value) {
      const { data } = moment.safeParse(value);
      if (!data) throw new GraphQLError('A DateTime is written with its zone, like 2027-03-01T09:00:00Z.');
      return new Date(data);
    },
  }),
};
