'use client';

import { useRouter } from 'next/navigation';
import { useState, type ComponentProps } from 'react';
import { useSession } from '../account/viewer.tsx';
import { useAttempt } from '../api/use-attempt.ts';
import { Button } from '../ui/button.tsx';
import { useStartProject } from './use-start-project.ts';

interface Props extends Pick<ComponentProps<typeof Button>, 'size' | 'variant' | 'children' | 'aria-label'> {
  name: string;
  source: string;
  /** Where a visitor comes back to after signing up. */
  path: string;
}

/** Opens a new project that holds a function text. */
export function CopyButton({ name, source, path, ...look }: Props) {
  const router = useRouter();
  const { viewer } = useSession();
  const start = useStartProject();
  const attempt = useAttempt();
  const [busy, setBusy] = useState(false);

  async function copy() {
    if (!viewer) return router.push(`/sign-up?next=${path}`);
    setBusy(true);
    try {
      await start(name, source);
    } catch (error) {
      setBusy(false);
      throw error;
    }
  }

  return <Button busy={busy} disabled={viewer === undefined} onClick={() => attempt(copy())} {...look} />;
}
