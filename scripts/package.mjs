// Packs dist/ into a .vsix in the project's root, and says how to install it.
import { createVSIX } from '@vscode/vsce';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './bundles.mjs';

const read = (path) => readFileSync(join(root, path), 'utf8');
const { name, version } = JSON.parse(read('package.json'));
const file = `${name}-${version}.vsix`;

// An extension's page shows only pictures and links that are on the web.
const readmePath = 'dist/extension-page.md';
const page = read('README.md')
  .replace(/!\[[^\]]*\]\((?!https:)[^)]*\)\n?/g, '')
  .replace(/\[([^\]]*)\]\((?!https:|#)[^)]*\)/g, '$1');
writeFileSync(join(root, readmePath), page);

await createVSIX({
  cwd: root,
  packagePath: join(root, file),
  readmePath,
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
});
console.log(`\nInstall the extension with: code --install-extension ${file}`);
