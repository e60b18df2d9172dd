import type { TypedDocumentNode } from '@apollo/client';
import { graphql } from '../../generated/gql.ts';

graphql(`
  fragment CourseUnits on Course {
    id
    groups {
      id
      name
      size
    }
    teams {
      id
      name
      members {
        id
        name
      }
    }
  }
`);

graphql(`
  fragment RosterResult on Roster {
    notes
    newGroups
    newTeams
    rows {
      line
      name
      email
      group
      team
      action
      reason
      link {
        url
        expiresAt
      }
    }
  }
`);

export const UNITS = graphql(`
  query CourseUnits($id: ID!) {
    course(id: $id) {
      ...CourseUnits
    }
  }
`);

export const PREVIEW_ROSTER = graphql(`
  query PreviewRoster($courseId: ID!, $file: String!, $group: String) {
    previewRoster(courseId: $courseId, file: $file, group: $group) {
      ...RosterResult
    }
  }
`);

export const IMPORT_ROSTER = graphql(`
  mutation ImportRoster($courseId: ID!, $file: String!, $group: String) {
    importRoster(courseId: $courseId, file: $file, group: $group) {
      ...RosterResult
    }
  }
`);

export const ADD_INSTRUCTOR = graphql(`
  mutation AddInstructor($courseId: ID!, $email: String!) {
    addInstructor(courseId: $courseId, email: $email) {
      id
    }
  }
`);

export const FORM_TEAMS = graphql(`
  mutation FormTeams($courseId: ID!, $size: Int!, $groupId: ID, $shuffle: Boolean!) {
    formTeams(courseId: $courseId, size: $size, groupId: $groupId, shuffle: $shuffle) {
      ...CourseUnits
    }
  }
`);

export type UnitKind = 'group' | 'team';

interface UnitMutations {
  create: TypedDocumentNode<unknown, { courseId: string; name: string }>;
  rename: TypedDocumentNode<unknown, { id: string; name: string }>;
  remove: TypedDocumentNode<unknown, { id: string }>;
  place: TypedDocumentNode<unknown, { courseId: string; userIds: string[]; unitId: string | null }>;
}

/** Groups and teams are kept in the same way. */
export const UNIT_MUTATIONS: Record<UnitKind, UnitMutations> = {
  group: {
    create: graphql(`
      mutation CreateGroup($courseId: ID!, $name: String!) {
        unit: createGroup(courseId: $courseId, name: $name) {
          id
        }
      }
    `),
    rename: graphql(`
      mutation RenameGroup($id: ID!, $name: String!) {
        unit: renameGroup(id: $id, name: $name) {
          id
          name
        }
      }
    `),
    remove: graphql(`
      mutation DeleteGroup($id: ID!) {
        course: deleteGroup(id: $id) {
          id
        }
      }
    `),
    place: graphql(`
      mutation PlaceInGroup($courseId: ID!, $userIds: [ID!]!, $unitId: ID) {
        members: placeInGroup(courseId: $courseId, userIds: $userIds, groupId: $unitId) {
          id
          group {
            id
          }
        }
      }
    `),
  },
  team: {
    create: graphql(`
      mutation CreateTeam($courseId: ID!, $name: String!) {
        unit: createTeam(courseId: $courseId, name: $name) {
          id
        }
      }
    `),
    rename: graphql(`
      mutation RenameTeam($id: ID!, $name: String!) {
        unit: renameTeam(id: $id, name: $name) {
          id
          name
        }
      }
    `),
    remove: graphql(`
      mutation DeleteTeam($id: ID!) {
        course: deleteTeam(id: $id) {
          id
        }
      }
    `),
    place: graphql(`
      mutation PlaceInTeam($courseId: ID!, $userIds: [ID!]!, $unitId: ID) {
        members: placeInTeam(courseId: $courseId, userIds: $userIds, teamId: $unitId) {
          id
          team {
            id
          }
        }
      }
    `),
  },
};
