export { append, groupBy, groupsOf } from './groups.ts';
export { numberedNames } from './names.ts';
