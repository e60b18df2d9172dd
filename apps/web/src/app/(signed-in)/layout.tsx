import type { ReactNode } from 'react';
import { SignedIn } from '../../account/viewer.tsx';

export default function SignedInLayout({ children }: { children: ReactNode }) {
  return <SignedIn>{children}</SignedIn>;
}
