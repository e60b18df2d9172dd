export { ResetPage as default } from '../../account/reset-page.tsx';
