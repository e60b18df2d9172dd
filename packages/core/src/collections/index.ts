export * from './groups.ts';
export * from './names.ts';
