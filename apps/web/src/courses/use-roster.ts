import { useQuery, useSubscription } from '@apollo/client/react';
import { useLocale } from 'next-intl';
import { graphql } from '../generated/gql.ts';
import type { RosterRowFragment } from '../generated/graphql.ts';

graphql(`
  fragment RosterRow on CourseMember {
    id
    role
    email
    person {
      id
      name
    }
    group {
      id
    }
    team {
      id
    }
    latestSubmissions {
      ...Standing
      assignment {
        id
      }
    }
  }
`);

const ROSTER = graphql(`
  query Roster($id: ID!, $after: String) {
    course(id: $id) {
      id
      members(first: 500, after: $after) {
        nodes {
          ...RosterRow
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

const ROSTER_CHANGED = graphql(`
  subscription RosterChanged($id: ID!) {
    courseChanged(id: $id) {
      id
      members(first: 500) {
        nodes {
          ...RosterRow
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

export const submissionOf = (member: RosterRowFragment, assignmentId: string) =>
  member.latestSubmissions.find(({ assignment }) => assignment.id === assignmentId);

/** A course's members by name, each with their latest work, kept current. For instructors. */
export function useRoster(id: string) {
  const { compare } = new Intl.Collator(useLocale(), { numeric: true });
  const query = useQuery(ROSTER, {
    variables: { id },
    fetchPolicy: 'cache-and-network',
    nextFetchPolicy: 'cache-first',
  });
  useSubscription(ROSTER_CHANGED, { variables: { id } });
  const found = query.data?.course?.members;
  const members = found?.nodes.toSorted((a, b) => compare(a.person.name, b.person.name)) ?? [];
  return {
    members,
    students: members.filter(({ role }) => role === 'STUDENT'),
    page: found?.pageInfo,
    query,
  };
}
