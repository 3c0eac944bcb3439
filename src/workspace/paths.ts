import { existsSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { CONFIGURATION_FILE } from './file-kinds';

export const isWithin = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);

/** The folder itself, then each folder above it. */
export function ancestors(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestors(dirname(folder))];
}

/** How many folders, from the top, two paths have in common. */
export function sharedDepth(a: string, b: string): number {
  const [left, right] = [a.split(sep), b.split(sep)];
  const differing = left.findIndex((name, depth) => name !== right[depth]);
  return differing < 0 ? left.length : differing;
}

/** The repository around a folder or, failing that, the nearest folder with a configuration file. */
export function findProjectRoot(folder: string): string | undefined {
  const nearestWith = (name: string): string | undefined =>
    ancestors(folder).find((each) => existsSync(join(each, name)));
  return nearestWith('.git') ?? nearestWith(CONFIGURATION_FILE);
}

/** Orders names as people number them: `V2` before `V10`. */
export function compareNaturally(a: string, b: string): number {
  const padded = (name: string): string => name.toLowerCase().replace(/\d+/g, (run) => run.padStart(24, '0'));
  const [left, right] = [padded(a), padded(b)];
  return Number(left > right) - Number(left < right);
}
