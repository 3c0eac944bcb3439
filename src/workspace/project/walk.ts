import { readFileSync, readdirSync, realpathSync, statSync, type Dirent, type Stats } from 'node:fs';
import { join, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { InputError, accessing, attempt } from '../input-error';
import { MAX_WALKED_ENTRIES } from '../limits';
import { ancestors, findProjectRoot, isWithin } from '../paths';
import { breathe, type Work } from '../work';

/** Other people's code, build output, and hidden folders. */
const SKIPPED_FOLDER =
  /^(\..+|node_modules|bower_components|vendor|third[_-]?party|site-packages|venv|__pycache__|dist|target|obj)$/;
const SKIPPED_FILE = /[.-]min\.[cm]?js$|\.bundle\.js$|\.d\.[cm]?ts$|^\._/;

interface IgnoreFile {
  folder: string;
  rules: Ignore;
}

interface Folder {
  path: string;
  depth: number;
  /** The innermost first. */
  ignoreFiles: IgnoreFile[];
}

/** Lists the files under a folder that git does not ignore. A file that links lead to is listed once. */
export async function walk(top: string, work: Work, maxDepth = Infinity): Promise<string[]> {
  accessing(top, () => readdirSync(top));
  const files = new Map<string, string>();
  const visited = new Set<string>();
  const folders: Folder[] = [{ path: top, depth: 0, ignoreFiles: inheritedIgnoreFiles(top) }];
  // Links wait until the end, so that a folder is listed under its own name where it has one.
  const links: Folder[] = [];
  for (let folder; (folder = folders.pop() ?? links.pop());) {
    const { path: parent, depth } = folder;
    const real = attempt(() => realpathSync.native(parent));
    if (!real || visited.has(real)) continue;
    visited.add(real);
    const entries = attempt(() => readdirSync(parent, { withFileTypes: true })) ?? [];
    const own = entries.some(({ name }) => name === '.gitignore') ? readIgnoreFile(parent) : [];
    const ignoreFiles = [...own, ...folder.ignoreFiles];
    for (const entry of entries) {
      const path = join(parent, entry.name);
      const isLink = entry.isSymbolicLink();
      const target = isLink ? attempt(() => statSync(path)) : entry;
      if (!target || isSkipped(entry.name, target) || isIgnored(ignoreFiles, path, target.isDirectory()))
        continue;
      if (target.isFile()) {
        const realFile = isLink ? accessing(path, () => realpathSync.native(path)) : join(real, entry.name);
        if (!isLink || !files.has(realFile)) files.set(realFile, path);
      } else if (depth < maxDepth) (isLink ? links : folders).push({ path, depth: depth + 1, ignoreFiles });
    }
    if (files.size + visited.size > MAX_WALKED_ENTRIES) {
      throw new InputError(top, `it holds more than the limit of ${MAX_WALKED_ENTRIES} files and folders`);
    }
    await breathe(work, { activity: 'Listing files', done: files.size });
  }
  return [...files.values()].sort();
}

function isSkipped(name: string, target: Dirent | Stats): boolean {
  return target.isDirectory() ? SKIPPED_FOLDER.test(name) : !target.isFile() || SKIPPED_FILE.test(name);
}

/** A folder that was asked for by name is walked even if it is ignored itself. */
function inheritedIgnoreFiles(top: string): IgnoreFile[] {
  const root = findProjectRoot(top) ?? top;
  return ancestors(top)
    .filter((folder) => folder !== top && isWithin(root, folder))
    .flatMap(readIgnoreFile)
    .filter((file) => !isIgnored([file], top, true));
}

function readIgnoreFile(folder: string): IgnoreFile[] {
  const text = attempt(() => readFileSync(join(folder, '.gitignore'), 'utf8'));
  return text ? [{ folder, rules: ignore({ allowRelativePaths: true }).add(text) }] : [];
}

function isIgnored(ignoreFiles: readonly IgnoreFile[], path: string, isFolder: boolean): boolean {
  for (const { folder, rules } of ignoreFiles) {
    const below = path.slice(folder.length + 1).replaceAll(sep, '/');
    const { ignored, unignored } = rules.test(isFolder ? `${below}/` : below);
    if (ignored || unignored) return ignored;
  }
  return false;
}
