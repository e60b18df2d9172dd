export { SignInPage as default } from '../../account/entry-page.tsx';
