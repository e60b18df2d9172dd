import { useApolloClient, useSubscription } from '@apollo/client/react';
import { useState } from 'react';
import { useErrorText } from '../../api/use-error-text.ts';
import { graphql } from '../../generated/gql.ts';
import type { ReportInput } from '../../generated/graphql.ts';
import { download } from '../../ui/download.ts';
import type { Job } from '../jobs/job.ts';

const CREATE_REPORT = graphql(`
  mutation CreateReport($documentId: ID!, $input: ReportInput!) {
    createReport(documentId: $documentId, input: $input) {
      id
    }
  }
`);

const REPORT_CHANGED = graphql(`
  subscription ReportChanged($id: ID!) {
    jobChanged(id: $id) {
      __typename
      id
      status
      progress
      error
      ... on Report {
        file {
          name
          path
        }
      }
    }
  }
`);

/** Has a report written, and saves its file when that is ready. */
export function useReport(documentId: string) {
  const client = useApolloClient();
  const errorText = useErrorText();
  const [id, setId] = useState<string>();
  const { data, error } = useSubscription(REPORT_CHANGED, {
    variables: { id: id ?? '' },
    skip: !id,
    fetchPolicy: 'no-cache',
    onData({ data: { data } }) {
      const file = data?.jobChanged.__typename === 'Report' && data.jobChanged.file;
      if (file) download(file.path, file.name);
    },
  });
  const changed = data?.jobChanged;
  const report = changed?.__typename === 'Report' && changed.id === id ? changed : undefined;
  const job: Job | undefined = id && !error ? (report ?? { id, status: 'QUEUED', progress: 0 }) : undefined;

  async function start(input: ReportInput): Promise<void> {
    setId(undefined);
    const created = await client.mutate({ mutation: CREATE_REPORT, variables: { documentId, input } });
    setId(created.data?.createReport.id);
  }

  return { job, file: report?.file, failure: error ? errorText(error) : report?.error, start };
}
