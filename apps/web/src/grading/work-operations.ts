import { graphql } from '../generated/gql.ts';

export const LIVE_WORK = graphql(`
  query LiveWorkPage($id: ID!) {
    work(id: $id) {
      ...ReviewedWork
      assignment {
        ...ReviewedAssignment
      }
      verdicts {
        ...SheetVerdict
      }
      submissions {
        id
      }
      project {
        id
        documents {
          id
          title
          content
        }
      }
    }
  }
`);

export const QUEUE = graphql(`
  query ReviewQueue($id: ID!, $groupId: ID, $stage: Stage, $mistake: String, $name: String) {
    assignment(id: $id) {
      id
      dashboard(groupId: $groupId, stage: $stage, mistake: $mistake, name: $name) {
        rows {
          ...RowWork
        }
      }
    }
  }
`);

export const CONTRIBUTIONS = graphql(`
  query ReviewContributions($id: ID!) {
    work(id: $id) {
      contributions {
        share
        steps
        person {
          id
          name
        }
      }
    }
  }
`);

export const DEFENCE = graphql(`
  query ReviewDefence($id: ID!, $round: Int!) {
    submission(id: $id) {
      defence(round: $round) {
        json
      }
    }
  }
`);

export const WORK_DOCUMENTS = graphql(`
  query ReplayDocuments($id: ID!) {
    work(id: $id) {
      project {
        documents {
          id
          title
          content
        }
      }
    }
  }
`);

export const FRAMES = graphql(`
  query ReplayFrames($id: ID!) {
    document(id: $id) {
      versions(first: 200) {
        totalCount
        nodes {
          createdAt
          authorNames
          content
        }
      }
    }
  }
`);
