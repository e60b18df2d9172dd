import { graphql } from '../../generated/gql.ts';

graphql(`
  fragment TemplateChoice on Template {
    id
    title
    banks
    steps {
      id
      title
      weight
    }
    tiers {
      mark
      steps
    }
  }
`);

graphql(`
  fragment EditedAssignment on Assignment {
    id
    title
    description
    opensAt
    dueAt
    maxScore
    acceptsLate
    latePenalty
    maxAttempts
    byTeams
    help
    course {
      id
    }
    worksheet {
      template {
        id
      }
      steps {
        id
        weight
      }
      tiers {
        mark
        steps
      }
      target {
        ...TargetParts
      }
      flipFlop
      source {
        bank
        numbers
        table
        seed
      }
    }
  }
`);

export const EDITOR = graphql(`
  query AssignmentEditor($id: ID!, $exists: Boolean!) {
    templates {
      ...TemplateChoice
    }
    variantBanks {
      id
      title
    }
    assignment(id: $id) @include(if: $exists) {
      ...EditedAssignment
    }
  }
`);

export const AUDIT = graphql(`
  query AuditVariants($courseId: ID!, $template: String!, $source: VariantSourceInput, $file: String) {
    auditVariants(courseId: $courseId, template: $template, source: $source, file: $file) {
      table
      diagnostics {
        message
        place {
          line
          column
        }
      }
      entries {
        number
        title
        statement
        subject
        difficulty
        trivial
      }
      distinct
      usable
      duplicates {
        numbers
        identical
      }
      difficulty {
        measure
        least
        median
        most
        histogram {
          from
          to
          count
        }
      }
    }
  }
`);

export const ISSUED = graphql(`
  query IssuedVariants($id: ID!) {
    assignment(id: $id) {
      id
      dashboard {
        rows {
          workId
        }
      }
    }
  }
`);

export const ISSUE_VARIANTS = graphql(`
  mutation IssueVariants($id: ID!) {
    issueVariants(assignmentId: $id) {
      id
    }
  }
`);

export const EXTENSIONS = graphql(`
  query Extensions($id: ID!) {
    assignment(id: $id) {
      id
      extensions {
        person {
          id
          name
        }
        dueAt
        extraAttempts
      }
    }
  }
`);

export const SET_EXTENSION = graphql(`
  mutation SetExtension($id: ID!, $userId: ID!, $dueAt: DateTime, $extraAttempts: Int! = 0) {
    setExtension(assignmentId: $id, userId: $userId, dueAt: $dueAt, extraAttempts: $extraAttempts) {
      id
    }
  }
`);
