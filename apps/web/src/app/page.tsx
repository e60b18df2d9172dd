import { SignedIn } from '../account/viewer.tsx';
import { Gallery } from '../examples/gallery.tsx';
import { Landing } from '../landing/landing.tsx';
import { ProjectList } from '../projects/project-list.tsx';
import { Page } from '../shell/page.tsx';
import { VariantSection } from '../variants/variant-section.tsx';

export default function Home() {
  return (
    <SignedIn visitor={<Landing />}>
      <Page>
        <ProjectList />
        <VariantSection />
        <Gallery />
      </Page>
    </SignedIn>
  );
}
