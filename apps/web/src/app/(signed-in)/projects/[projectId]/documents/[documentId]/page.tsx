export { DocumentPage as default } from '../../../../../../workspace/frame/document-page.tsx';
