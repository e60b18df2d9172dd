export { ProjectStart as default } from '../../../../workspace/frame/project-start.tsx';
