export { MembersPage as default } from '../../../../../courses/members-page.tsx';
