export { InvitationPage as default } from '../../../../projects/invitation-page.tsx';
