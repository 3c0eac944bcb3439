// Runs a TypeScript program, which Node 20 cannot do by itself: node scripts/run.mjs PROGRAM.ts [ARGUMENT...]
import { build } from 'esbuild';
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const [program] = process.argv.splice(2, 1);
// Inside the project, so that the bundle finds its packages; one for each process, so that runs can overlap.
const outfile = resolve(import.meta.dirname, `../.cache/program-${process.pid}.mjs`);

await build({
  entryPoints: [program],
  outfile,
  bundle: true,
  // Node would give a CommonJS package another default export than the product's bundles do, so packages go in too.
  external: ['@vscode/tree-sitter-wasm', 'esbuild', 'playwright-core'],
  banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
  mainFields: ['module', 'main'],
  platform: 'node',
  format: 'esm',
  sourcemap: 'inline',
  logLevel: 'warning',
});
process.on('exit', () => rmSync(outfile, { force: true }));
process.setSourceMapsEnabled(true);
await import(pathToFileURL(outfile).href);
