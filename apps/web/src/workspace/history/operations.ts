import { graphql } from '../../generated/gql.ts';

graphql(`
  fragment ListedVersion on DocumentVersion {
    id
    name
    createdAt
    authorNames
  }
`);

export const VERSIONS = graphql(`
  query VersionList($id: ID!, $namedOnly: Boolean!, $after: String) {
    document(id: $id) {
      id
      versions(first: 30, after: $after, namedOnly: $namedOnly) {
        nodes {
          ...ListedVersion
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

export const CHANGES = graphql(`
  query VersionChanges($documentId: ID!, $id: ID!, $against: VersionComparison!) {
    document(id: $documentId) {
      version(id: $id) {
        ...ListedVersion
        changes(against: $against) {
          before
          after
          lines {
            type
            before
            after
            text
          }
          items {
            type
            subject
            subjectId
            text
          }
        }
      }
    }
  }
`);

export const CONTENTS = graphql(`
  query VersionLibrary($id: ID!) {
    project(id: $id) {
      documents {
        id
        title
        content
      }
    }
  }
`);

export const CREATE_VERSION = graphql(`
  mutation CreateVersion($documentId: ID!, $name: String!) {
    createVersion(documentId: $documentId, name: $name) {
      ...ListedVersion
    }
  }
`);

export const RENAME_VERSION = graphql(`
  mutation RenameVersion($id: ID!, $name: String!) {
    renameVersion(id: $id, name: $name) {
      ...ListedVersion
    }
  }
`);

export const RESTORE_VERSION = graphql(`
  mutation RestoreVersion($id: ID!) {
    restoreVersion(id: $id) {
      id
    }
  }
`);

export const COPY_VERSION = graphql(`
  mutation CopyVersion($id: ID!, $title: String!) {
    copyVersion(id: $id, title: $title) {
      id
      project {
        ...WorkspaceProject
      }
    }
  }
`);
