export { ReviewPage as default } from '../../../../grading/review-page.tsx';
