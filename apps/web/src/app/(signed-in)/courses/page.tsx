export { CoursesPage as default } from '../../../courses/courses-page.tsx';
