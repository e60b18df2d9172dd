export { CoursePage as default } from '../../../../courses/course-page.tsx';
