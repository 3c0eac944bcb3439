// Packs dist/ into a .vsix in the project's root, and says how to install it.
import { createVSIX } from '@vscode/vsce';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './bundles.mjs';

const { name, version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const file = `${name}-${version}.vsix`;

await createVSIX({
  cwd: root,
  packagePath: join(root, file),
  dependencies: false,
  // The pages and pictures that the README links to are in the package.
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
});
console.log(`\nInstall the extension with: code --install-extension ${file}`);
