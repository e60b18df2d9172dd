import { readdirSync, readFileSync } from 'node:fs';
import { makeExecutableSchema } from '@graphql-tools/schema';
import { defaultFieldResolver, isIntrospectionType, isObjectType, type GraphQLSchema } from 'graphql';
import { accountResolvers } from '../accounts/resolvers.ts';
import { auditResolvers } from '../audit/resolvers.ts';
import { courseResolvers } from '../courses/resolvers.ts';
import { derivationResolvers } from '../documents/derivation-resolvers.ts';
import { documentResolvers } from '../documents/resolvers.ts';
import { gradingResolvers } from '../grading/resolvers.ts';
import { jobResolvers } from '../jobs/resolvers.ts';
import { projectPath } from '../paths.ts';
import { projectResolvers } from '../projects/resolvers.ts';
import { reportResolvers } from '../reports/resolvers.ts';
import { rosterResolvers } from '../roster/resolvers.ts';
import { coverResolvers } from '../large/resolvers.ts';
import { surveyResolvers } from '../surveys/resolvers.ts';
import { synthesisResolvers } from '../synthesis/resolvers.ts';
import { userResolvers } from '../users/resolvers.ts';
import { variantResolvers } from '../variants/resolvers.ts';
import { diagramResolvers } from '../circuits/diagram-resolvers.ts';
import { faultResolvers } from '../circuits/fault-resolvers.ts';
import { circuitResolvers } from '../circuits/resolvers.ts';
import { threadResolvers } from '../threads/resolvers.ts';
import { binResolvers } from '../bin/resolvers.ts';
import { versionResolvers } from '../versions/resolvers.ts';
import { projectFileResolvers } from '../project-files/resolvers.ts';
import { automatonResolvers } from '../control/automaton-resolvers.ts';
import { chartResolvers } from '../control/chart-resolvers.ts';
import { structureResolvers } from '../control/structure-resolvers.ts';
import { controlSearchResolvers } from '../control/search-resolvers.ts';
import { microprogramResolvers } from '../microprograms/resolvers.ts';
import { dashboardResolvers } from '../dashboard/resolvers.ts';
import { workResolvers } from '../works/resolvers.ts';
import { defenceResolvers } from '../work-reports/defence.ts';
import type { Context } from './context.ts';
import { guarded } from './guarded.ts';
import { scalarResolvers } from './scalars.ts';

export function loadSchema(): GraphQLSchema {
  const schema = makeExecutableSchema<Context>({
    typeDefs: readdirSync(projectPath('graphql', 'schema'))
      .filter((file) => file.endsWith('.graphql'))
      .map((file) => readFileSync(projectPath('graphql', 'schema', file), 'utf8')),
    resolvers: [
      scalarResolvers,
      accountResolvers,
      userResolvers,
      projectResolvers,
      documentResolvers,
      derivationResolvers,
      jobResolvers,
      synthesisResolvers,
      surveyResolvers,
      coverResolvers,
      reportResolvers,
      courseResolvers,
      rosterResolvers,
      gradingResolvers,
      variantResolvers,
      auditResolvers,
      workResolvers,
      defenceResolvers,
      dashboardResolvers,
      projectFileResolvers,
      versionResolvers,
      binResolvers,
      threadResolvers,
      circuitResolvers,
      diagramResolvers,
      faultResolvers,
      automatonResolvers,
      chartResolvers,
      structureResolvers,
      controlSearchResolvers,
      microprogramResolvers,
    ],
  });
  const types = Object.values(schema.getTypeMap()).filter(isObjectType);
  for (const type of types.filter((type) => !isIntrospectionType(type))) {
    for (const field of Object.values(type.getFields())) {
      field.resolve = guarded(field.resolve ?? defaultFieldResolver, field.type);
      field.subscribe &&= guarded(field.subscribe);
    }
  }
  return schema;
}
