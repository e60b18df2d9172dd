import { graphql } from '../../generated/gql.ts';
import type { JobStatus } from '../../generated/graphql.ts';

export interface Job {
  id: string;
  status: JobStatus;
  progress: number;
}

export const CANCEL_JOB = graphql(`
  mutation CancelJob($id: ID!) {
    cancelJob(id: $id) {
      id
    }
  }
`);

export const isUnderWay = (job?: Job | null) => job?.status === 'QUEUED' || job?.status === 'RUNNING';
