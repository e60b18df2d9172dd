import { graphql } from '../generated/gql.ts';

graphql(`
  fragment RowWork on DashboardRow {
    stage
    workId
    editedAt
    submission {
      id
      submittedAt
    }
  }
`);

graphql(`
  fragment BoardRow on DashboardRow {
    ...RowWork
    member {
      id
      person {
        name
      }
      group {
        name
      }
    }
    statuses
    score
    late
    costs {
      step
      cost
      best
    }
  }
`);

graphql(`
  fragment BoardAssignment on Assignment {
    id
    title
    dueAt
    maxScore
    marksReleased
    course {
      id
      name
      groups {
        id
        name
      }
    }
    worksheet {
      steps {
        id
        title
      }
    }
  }
`);

export const DASHBOARD = graphql(`
  query AssignmentDashboard($id: ID!, $groupId: ID, $stage: Stage, $mistake: String, $name: String) {
    assignment(id: $id) {
      ...BoardAssignment
      dashboard(groupId: $groupId, stage: $stage, mistake: $mistake, name: $name) {
        rows {
          ...BoardRow
        }
        marks {
          score
          count
        }
        mistakes {
          key
          title
          count
        }
      }
    }
  }
`);

export const COURSE_STIRRED = graphql(`
  subscription CourseStirred($id: ID!) {
    courseChanged(id: $id) {
      id
    }
  }
`);

export const RELEASE_MARKS = graphql(`
  mutation ReleaseMarks($id: ID!, $released: Boolean!) {
    releaseMarks(assignmentId: $id, released: $released) {
      id
      marksReleased
    }
  }
`);

export const PREVIEW_REGRADE = graphql(`
  mutation PreviewRegrade($id: ID!) {
    previewRegrade(assignmentId: $id) {
      token
      checked
      changes {
        before
        after
        manual
        steps
        submission {
          id
          authors {
            id
            name
          }
        }
      }
    }
  }
`);

export const REGRADE = graphql(`
  mutation ApplyRegrade($id: ID!, $token: String!) {
    regrade(assignmentId: $id, token: $token) {
      checked
    }
  }
`);

export const GRADEBOOK_LINKS = graphql(`
  query GroupGradebook($id: ID!, $groupId: ID) {
    course(id: $id) {
      gradebook(groupId: $groupId) {
        csvPath
        xlsxPath
      }
    }
  }
`);
