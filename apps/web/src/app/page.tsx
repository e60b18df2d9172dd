import { SignedIn } from '../account/viewer.tsx';
import { MyAssignments } from '../courses/student/my-assignments.tsx';
import { Gallery } from '../examples/gallery.tsx';
import { Landing } from '../landing/landing.tsx';
import { ProjectList } from '../projects/project-list.tsx';
import { Page } from '../shell/page.tsx';
import { VariantSection } from '../variants/variant-section.tsx';

export default function Home() {
  return (
    <SignedIn visitor={<Landing />}>
      <Page>
        <MyAssignments />
        <ProjectList />
        <VariantSection />
        <Gallery />
      </Page>
    </SignedIn>
  );
}
