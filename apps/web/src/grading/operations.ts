import { graphql } from '../generated/gql.ts';

graphql(`
  fragment Standing on Submission {
    id
    late
    attempt
    submittedAt
    reworkUntil
    grade {
      id
      reason
      score
      maxScore
    }
  }
`);

graphql(`
  fragment Feedback on Submission {
    ...Standing
    verdicts {
      ...SheetVerdict
    }
    costs {
      step
      cost
      best
    }
    comments {
      id
      step
      body
      createdAt
      author {
        id
        name
      }
    }
    grades {
      id
      reason
      manual
      penalty
      reworkUntil
      overrides {
        step
        status
      }
      score
      maxScore
      createdAt
      grader {
        id
        name
      }
    }
  }
`);

graphql(`
  fragment SubmittedWork on SubmittedDocument {
    id
    documentId
    kind
    title
    source
    content
    synthesis {
      id
      finishedAt
      error
      proven
      circuit {
        cost
      }
      derivation {
        json
      }
    }
  }
`);

graphql(`
  fragment ReviewedAssignment on Assignment {
    id
    title
    maxScore
    marksReleased
    course {
      id
      name
      role
    }
    worksheet {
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
  }
`);

graphql(`
  fragment ReviewedWork on Work {
    id
    title
    task
    steps {
      id
      title
    }
    members {
      id
      name
    }
  }
`);

graphql(`
  fragment Review on Submission {
    ...Feedback
    projectName
    attempts {
      ...Standing
    }
    project {
      id
    }
    authors {
      id
      name
    }
    assignment {
      ...ReviewedAssignment
    }
    work {
      ...ReviewedWork
    }
    documents {
      ...SubmittedWork
    }
  }
`);

export const SUBMISSION = graphql(`
  query SubmissionPage($id: ID!) {
    submission(id: $id) {
      ...Review
    }
  }
`);

export const SUBMISSION_CHANGED = graphql(`
  subscription SubmissionChanged($id: ID!) {
    submissionChanged(id: $id) {
      ...Feedback
      documents {
        ...SubmittedWork
      }
    }
  }
`);

export const ADD_COMMENT = graphql(`
  mutation AddComment($id: ID!, $body: String!, $step: String) {
    addComment(submissionId: $id, body: $body, step: $step) {
      id
    }
  }
`);

export const GRADE = graphql(`
  mutation GradeSubmission($id: ID!, $score: Float, $replaces: ID) {
    gradeSubmission(submissionId: $id, score: $score, replaces: $replaces) {
      ...Feedback
    }
  }
`);

export const OVERRIDE = graphql(`
  mutation OverrideStep($id: ID!, $step: String!, $status: StepStatus, $replaces: ID) {
    overrideStep(submissionId: $id, step: $step, status: $status, replaces: $replaces) {
      ...Feedback
    }
  }
`);

export const RETURN = graphql(`
  mutation ReturnSubmission($id: ID!, $until: DateTime!, $replaces: ID) {
    returnSubmission(submissionId: $id, until: $until, replaces: $replaces) {
      ...Feedback
    }
  }
`);

/** Apart from the page's query: a worksheet's authors may be refused `diagram`. */
export const SUBCIRCUITS = graphql(`
  query SubmittedSubcircuits($id: ID!) {
    submission(id: $id) {
      documents {
        id
        diagram {
          subcircuits {
            document
            title
            content
          }
        }
      }
    }
  }
`);
