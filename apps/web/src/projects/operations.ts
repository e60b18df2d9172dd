import { graphql } from '../generated/gql.ts';

graphql(`
  fragment ProjectCard on Project {
    id
    name
    role
    updatedAt
    documents {
      id
    }
    members {
      id
      person {
        id
        name
      }
    }
  }
`);

export const PROJECT_LIST = graphql(`
  query ProjectList($after: String) {
    projects(first: 12, after: $after) {
      nodes {
        ...ProjectCard
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

export const CREATE_PROJECT = graphql(`
  mutation CreateProject($name: String!) {
    createProject(name: $name) {
      id
    }
  }
`);

export const CREATE_FIRST_DOCUMENT = graphql(`
  mutation CreateFirstDocument($projectId: ID!, $title: String!, $source: String) {
    createDocument(projectId: $projectId, kind: FUNCTION, title: $title, source: $source) {
      id
    }
  }
`);

export const RENAME_PROJECT = graphql(`
  mutation RenameListedProject($id: ID!, $name: String!) {
    renameProject(id: $id, name: $name) {
      id
      name
    }
  }
`);

export const DELETE_PROJECT = graphql(`
  mutation DeleteProject($id: ID!) {
    deleteProject(id: $id)
  }
`);

export const LEAVE_PROJECT = graphql(`
  mutation LeaveProject($id: ID!) {
    leaveProject(id: $id)
  }
`);
