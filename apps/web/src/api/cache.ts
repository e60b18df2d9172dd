import { InMemoryCache, type FieldPolicy } from '@apollo/client';

/** A later page is added to those before it, and a first page starts the list anew. */
const paged = (...keyArgs: string[]): FieldPolicy<{ nodes?: unknown[] }> => ({
  keyArgs,
  merge: (known, page, { args }) =>
    args?.after ? { ...page, nodes: [...(known?.nodes ?? []), ...(page.nodes ?? [])] } : page,
});

/** Their ids are unique only inside a circuit or a derivation. */
const local = { keyFields: false } as const;
const replaced = { merge: false } as const;

export const createCache = () =>
  new InMemoryCache({
    typePolicies: {
      Query: {
        fields: {
          projects: paged(),
          courses: paged(),
          users: paged('search', 'role', 'blocked'),
          apiTokens: replaced,
        },
      },
      Project: { fields: { members: replaced, documents: replaced, invitations: replaced } },
      Course: {
        fields: { members: paged('role'), assignments: replaced, groups: replaced, teams: replaced },
      },
      CourseMember: { fields: { latestSubmissions: replaced } },
      Team: { fields: { members: replaced } },
      DiagramPart: local,
      DiagramPin: local,
      SavedTest: local,
      Gate: local,
      FlipFlop: local,
      Section: local,
      RubricStep: local,
      WorkStep: local,
      WorksheetSettings: { merge: true },
      Terms: { merge: true },
    },
  });
