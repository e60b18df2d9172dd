export { UsersPage as default } from '../../../../account/users-page.tsx';
