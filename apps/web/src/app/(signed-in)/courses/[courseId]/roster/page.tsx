export { RosterPage as default } from '../../../../../courses/people/roster-page.tsx';
