import { CombinedGraphQLErrors } from '@apollo/client';

/** The server refused because somebody else's change came first. */
export const isConflict = (error: unknown) =>
  CombinedGraphQLErrors.is(error) && error.errors.some(({ extensions }) => extensions?.code === 'CONFLICT');
