import type { ReviewFragment } from '../generated/graphql.ts';

/** The submissions that share an author with this one, newest first. */
export const attemptsOf = ({ assignment, authors }: ReviewFragment) =>
  assignment.submissions.nodes.filter((other) =>
    other.authors.some(({ id }) => authors.some((author) => author.id === id)),
  );
