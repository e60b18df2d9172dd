import type { Resolvers } from '../generated/resolvers.ts';

export const projectFileResolvers: Resolvers = {};
