'use client';

import { useQuery } from '@apollo/client/react';
import { useRouter } from 'next/navigation';
import { createContext, use, useEffect, type ReactNode } from 'react';
import { Pending } from '../api/pending.tsx';
import { graphql } from '../generated/gql.ts';
import type { ViewerQuery } from '../generated/graphql.ts';

const VIEWER = graphql(`
  query Viewer {
    viewer {
      id
      name
      email
      role
    }
  }
`);

export type Viewer = NonNullable<ViewerQuery['viewer']>;

/** `viewer` is null for a visitor, and undefined until the server has said. */
export function useSession() {
  const query = useQuery(VIEWER, { ssr: false });
  return { viewer: query.data?.viewer, query };
}

const ViewerContext = createContext<Viewer | null>(null);

export function useViewer(): Viewer {
  const viewer = use(ViewerContext);
  if (!viewer) throw new Error('useViewer needs <SignedIn> above it.');
  return viewer;
}

function GoToSignIn() {
  const router = useRouter();
  useEffect(() => {
    const next = location.pathname + location.search + location.hash;
    if (!next.startsWith('/sign-in')) router.replace(`/sign-in?${new URLSearchParams({ next })}`);
  }, [router]);
  return null;
}

/** Shows its children to someone who is signed in. A visitor signs in first, unless there is a page for them. */
export function SignedIn({
  visitor = <GoToSignIn />,
  children,
}: {
  visitor?: ReactNode;
  children: ReactNode;
}) {
  const { viewer, query } = useSession();
  if (viewer === undefined) return <Pending query={query} page />;
  return viewer ? <ViewerContext value={viewer}>{children}</ViewerContext> : visitor;
}
