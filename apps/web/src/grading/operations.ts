import { graphql } from '../generated/gql.ts';

export const STANDING_FIELDS = graphql(`
  fragment Standing on Submission {
    id
    late
    attempt
    submittedAt
    grade {
      id
      score
      maxScore
    }
  }
`);

export const FEEDBACK_FIELDS = graphql(`
  fragment Feedback on Submission {
    ...Standing
    comments {
      id
      body
      createdAt
      author {
        id
        name
      }
    }
    grades {
      id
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

export const WORK_FIELDS = graphql(`
  fragment SubmittedWork on SubmittedDocument {
    id
    kind
    title
    source
    content
    diagram {
      subcircuits {
        document
        title
        content
      }
    }
    proven
    synthesis {
      id
      finishedAt
      error
    }
    circuit {
      cost
    }
    circuitDerivation {
      json
    }
  }
`);

export const REVIEW_FIELDS = graphql(`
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
      id
      title
      maxScore
      course {
        id
        name
        role
      }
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
  mutation AddComment($id: ID!, $body: String!) {
    addComment(submissionId: $id, body: $body) {
      id
    }
  }
`);

export const GRADE = graphql(`
  mutation GradeSubmission($id: ID!, $score: Float!, $replaces: ID) {
    gradeSubmission(submissionId: $id, score: $score, replaces: $replaces) {
      ...Feedback
    }
  }
`);
