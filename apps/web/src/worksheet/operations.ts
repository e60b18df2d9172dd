import { graphql } from '../generated/gql.ts';

graphql(`
  fragment SheetVerdict on Verdict {
    step
    status
    json
    vector
    field
    place {
      from
      to
      line
      column
    }
  }
`);

graphql(`
  fragment SheetSubmission on Submission {
    id
    attempt
    submittedAt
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
  }
`);

export const TASK = graphql(`
  query SheetTask($id: ID!) {
    work(id: $id) {
      id
      task
    }
  }
`);

export const STANDING = graphql(`
  query SheetStanding($id: ID!) {
    work(id: $id) {
      id
      assignment {
        id
        title
        description
        help
        course {
          id
        }
      }
      terms {
        dueAt
        attemptsLeft
        open
      }
      submissions {
        ...SheetSubmission
      }
    }
  }
`);

export const SUBMISSION_CHANGED = graphql(`
  subscription SheetSubmissionChanged($id: ID!) {
    submissionChanged(id: $id) {
      ...SheetSubmission
    }
  }
`);

export const VERDICTS = graphql(`
  query SheetVerdicts($id: ID!) {
    work(id: $id) {
      id
      verdicts {
        ...SheetVerdict
      }
    }
  }
`);

export const SOLUTION = graphql(`
  query SheetSolution($id: ID!) {
    work(id: $id) {
      id
      solution {
        step
        text
        fields
      }
    }
  }
`);

export const TERMS_CHANGED = graphql(`
  subscription SheetTermsChanged($id: ID!) {
    projectChanged(id: $id) {
      id
    }
  }
`);
