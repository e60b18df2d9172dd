import { plainText, type FlowchartBlock, type GraphBlock } from '@sintez/core/derivation';
import { sketchOf } from '@sintez/core/sketch';
import { automatonSnapshot, gsaSnapshot } from '@sintez/documents';
import { layOutChart, layOutSketch } from '@sintez/render';
import { useLocale } from 'next-intl';
import { graphql } from '../../generated/gql.ts';
import { OpenButton } from '../documents/open-button.tsx';

const OPEN = graphql(`
  mutation OpenControlBlock($projectId: ID!, $kind: DocumentKind!, $title: String!, $content: JSON!) {
    createDocument(projectId: $projectId, kind: $kind, title: $title, content: $content) {
      id
      project {
        ...WorkspaceProject
      }
    }
  }
`);

export function OpenInEditor({ block }: { block: GraphBlock | FlowchartBlock }) {
  return (
    <OpenButton
      caption={plainText(block.caption, useLocale())}
      create={async (client, place) => {
        const content =
          block.kind === 'graph'
            ? automatonSnapshot(layOutSketch(sketchOf(block.machine)))
            : gsaSnapshot(layOutChart(block.chart));
        const variables = { ...place, kind: content.kind, content };
        return (await client.mutate({ mutation: OPEN, variables })).data!.createDocument.id;
      }}
    />
  );
}
