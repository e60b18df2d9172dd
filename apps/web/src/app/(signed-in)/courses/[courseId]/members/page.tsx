export { MembersPage as default } from '../../../../../courses/people/members-page.tsx';
