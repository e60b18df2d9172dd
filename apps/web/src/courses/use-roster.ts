import { useQuery } from '@apollo/client/react';
import { useLocale } from 'next-intl';
import { useCourseRefresh } from '../dashboard/use-course-refresh.ts';
import { graphql } from '../generated/gql.ts';

graphql(`
  fragment HandedIn on Submission {
    id
    late
    submittedAt
    reworkUntil
    grades {
      id
      reason
      score
      maxScore
    }
    assignment {
      id
    }
  }
`);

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
  }
`);

const ROSTER = graphql(`
  query Roster($id: ID!, $after: String, $withWork: Boolean!) {
    course(id: $id) {
      id
      members(first: 500, after: $after) {
        nodes {
          ...RosterRow
          latestSubmissions @include(if: $withWork) {
            ...HandedIn
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

/** A course's members by name, kept current, and on request their latest work. For instructors. */
export function useRoster(id: string, { withWork = false } = {}) {
  const { compare } = new Intl.Collator(useLocale(), { numeric: true });
  const query = useQuery(ROSTER, {
    variables: { id, withWork },
    fetchPolicy: 'cache-and-network',
    nextFetchPolicy: 'cache-first',
  });
  const found = query.data?.course?.members;
  const members = found?.nodes.toSorted((a, b) => compare(a.person.name, b.person.name)) ?? [];
  const rows = members.reduce((sum, member) => sum + 1 + (member.latestSubmissions?.length ?? 0), 0);
  useCourseRefresh(id, () => query.refetch(), rows);
  return {
    members,
    students: members.filter(({ role }) => role === 'STUDENT'),
    page: found?.pageInfo,
    query,
  };
}
