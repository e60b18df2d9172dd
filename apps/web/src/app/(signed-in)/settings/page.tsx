export { SettingsPage as default } from '../../../account/settings-page.tsx';
