// Tests run the server unbundled, and a new thread does not inherit their TypeScript loader.
import { register } from 'tsx/esm/api';

register();
export default (await import('./worker.ts')).default;
