export { LiveWorkPage as default } from '../../../../grading/live-work-page.tsx';
