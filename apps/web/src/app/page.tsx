import { SignedIn } from '../account/viewer.tsx';
import { Gallery } from '../examples/gallery.tsx';
import { Landing } from '../landing/landing.tsx';
import { ProjectList } from '../projects/project-list.tsx';
import { Page } from '../shell/page.tsx';

export default function Home() {
  return (
    <SignedIn visitor={<Landing />}>
      <Page>
        <ProjectList />
        <Gallery />
      </Page>
    </SignedIn>
  );
}
