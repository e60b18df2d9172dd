export { SignUpPage as default } from '../../account/entry-page.tsx';
