import type { ReactNode } from 'react';
import { Workspace } from '../../../../workspace/frame/workspace.tsx';

export default async function Layout(props: { params: Promise<{ projectId: string }>; children: ReactNode }) {
  const { projectId } = await props.params;
  return <Workspace projectId={projectId}>{props.children}</Workspace>;
}
