import type { Resolvers } from '../generated/resolvers.ts';
import { exportProject } from './export.ts';
import { importProject } from './import.ts';

export const projectFileResolvers: Resolvers = {
  Query: {
    exportProject: (_, { id, automaticVersions }, context) => exportProject(context, id, automaticVersions),
  },
  Mutation: { importProject: (_, { file }, context) => importProject(context, file) },
};
