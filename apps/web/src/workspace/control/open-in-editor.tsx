import { plainText, type FlowchartBlock, type GraphBlock } from '@sintez/core/derivation';
import { sketchOf } from '@sintez/core/sketch';
import { automatonSnapshot } from '@sintez/documents';
import { layOutSketch } from '@sintez/render';
import { useLocale } from 'next-intl';
import { graphql } from '../../generated/gql.ts';
import { OpenButton } from '../documents/open-button.tsx';

const OPEN = graphql(`
  mutation OpenGraphBlock($projectId: ID!, $title: String!, $content: JSON!) {
    createDocument(projectId: $projectId, kind: AUTOMATON, title: $title, content: $content) {
      id
      project {
        ...WorkspaceProject
      }
    }
  }
`);

export function OpenInEditor({ block }: { block: GraphBlock | FlowchartBlock }) {
  const caption = plainText(block.caption, useLocale());
  if (block.kind !== 'graph') return null;
  return (
    <OpenButton
      caption={caption}
      create={async (client, place) => {
        const content = automatonSnapshot(layOutSketch(sketchOf(block.machine)));
        return (await client.mutate({ mutation: OPEN, variables: { ...place, content } })).data!
          .createDocument.id;
      }}
    />
  );
}
