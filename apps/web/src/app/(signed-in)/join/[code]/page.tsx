export { JoinPage as default } from '../../../../courses/join-page.tsx';
