import { existsSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { CONFIGURATION_FILE, MANIFESTS } from './file-kinds';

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

/** The repository around a folder or, failing that, the nearest folder with a configuration file or a manifest. */
export function findProjectRoot(folder: string): string | undefined {
  const candidates = ancestors(folder).filter(mayBeProject);
  const nearestWith = (names: readonly string[]): string | undefined =>
    candidates.find((each) => names.some((name) => existsSync(join(each, name))));
  return nearestWith(['.git']) ?? nearestWith([CONFIGURATION_FILE]) ?? nearestWith(MANIFESTS);
}

/** These folders hold many things that have nothing to do with each other. */
export const mayBeProject = (folder: string): boolean =>
  dirname(folder) !== folder && folder !== homedir() && folder !== tmpdir();

/** Orders names as people number them: `V2` before `V10`. */
export function compareNaturally(a: string, b: string): number {
  const padded = (name: string): string => name.toLowerCase().replace(/\d+/g, (run) => run.padStart(24, '0'));
  const [left, right] = [padded(a), padded(b)];
  return Number(left > right) - Number(left < right);
}
