// Runs `npm ci` if a package is missing or not at its locked version, so that a fresh clone needs no set-up.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const root = resolve(import.meta.dirname, '..');
const read = (path) =>
  existsSync(join(root, path)) ? JSON.parse(readFileSync(join(root, path), 'utf8')) : {};

const { packages = {} } = read('package-lock.json');
const missing = Object.keys(read('package.json').devDependencies).filter((name) => {
  const installed = read(`node_modules/${name}/package.json`).version;
  const locked = packages[`node_modules/${name}`]?.version ?? installed;
  return installed === undefined || installed !== locked;
});

if (missing.length > 0) {
  if (lstatSync(join(root, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) {
    console.error(`node_modules is a link, so it is left alone. It lacks: ${missing.join(', ')}`);
    process.exit(1);
  }
  console.error('Installing the dependencies…');
  // No package needs its install script. The rest undoes what `npm install --global` hands down to `prepare`.
  const command = `npm ${existsSync(join(root, 'package-lock.json')) ? 'ci' : 'install'}`;
  execSync(`${command} --ignore-scripts --include=dev --no-audit --no-fund --global=false --prefix=.`, {
    cwd: root,
    stdio: ['ignore', 2, 2],
  });
}
