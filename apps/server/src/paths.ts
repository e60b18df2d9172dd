import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

function findRoot(folder: string): string {
  if (existsSync(join(folder, 'prisma'))) return folder;
  if (dirname(folder) === folder) throw new Error('This installation of Sintez has no prisma folder.');
  return findRoot(dirname(folder));
}

// Searched for, because this code runs both from its source and from a bundle at another depth.
const ROOT = findRoot(import.meta.dirname);

export const projectPath = (...parts: string[]): string => join(ROOT, ...parts);

/** An installed package has no sources, and npm replaces its whole folder at an upgrade. */
export const isCheckout = (): boolean => existsSync(projectPath('apps', 'server', 'src'));
