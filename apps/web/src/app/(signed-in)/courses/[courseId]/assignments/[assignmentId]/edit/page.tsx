export { EditorPage as default } from '../../../../../../../courses/editor/editor-page.tsx';
