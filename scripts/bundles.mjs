// What is bundled, and how.
import { cp, mkdir, readFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';

export const root = resolve(import.meta.dirname, '..');

/** Large packages that most runs never need. Each gets a file of its own, which is read when it is first used. */
const LATE_PACKAGES = {
  '@vscode/tree-sitter-wasm': 'tree-sitter',
  htmlparser2: 'htmlparser2',
  'iconv-lite': 'iconv-lite',
  'jsonc-parser': 'jsonc-parser',
  'mysql2/promise': 'mysql2',
  'vscode-languageclient/node': 'language-client',
  'vscode-languageserver/node': 'language-server',
};

const GRAMMARS = [
  '@vscode/tree-sitter-wasm/wasm/tree-sitter.wasm',
  ...['typescript', 'tsx', 'java', 'python', 'go', 'php', 'ruby', 'c-sharp'].map(
    (language) => `@vscode/tree-sitter-wasm/wasm/tree-sitter-${language}.wasm`,
  ),
  '@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm',
].map((file) => `node_modules/${file}`);

const latePackages = {
  name: 'late-packages',
  setup(build) {
    build.onResolve({ filter: /^[^.]/ }, ({ path }) =>
      path in LATE_PACKAGES ? { path: `./packages/${LATE_PACKAGES[path]}.js`, external: true } : undefined,
    );
  },
};

/**
 * Two libraries load Node's streams for things that we never ask of them, which costs a tenth of a short run:
 * commander to run subcommands as programs of their own, and picocolors to see whether it writes to a terminal.
 */
const withoutStreams = {
  name: 'without-streams',
  setup(build) {
    build.onLoad({ filter: /picocolors\.js$/ }, async ({ path }) => ({
      contents: `const process = {};${await readFile(path, 'utf8')}`,
    }));
    build.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /node_modules.commander/.test(importer) ? { path, namespace: 'unused' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
  },
};

/** The options of each esbuild run. Names are kept, so that the stack of an internal error can be read. */
export function bundles(outdir) {
  const node = {
    absWorkingDir: root,
    outdir,
    bundle: true,
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    external: ['vscode'],
    minifySyntax: true,
    minifyWhitespace: true,
    legalComments: 'none',
    metafile: true,
    logLevel: 'warning',
  };
  const ours = {
    ...node,
    sourcemap: true,
    plugins: [latePackages, withoutStreams],
    // `require` starts faster than the loader of ES modules.
    supported: { 'dynamic-import': false },
  };
  return [
    { ...node, entryPoints: { cli: 'src/cli/launcher.ts' }, banner: { js: '#!/usr/bin/env node' } },
    // The launcher calls it as a function.
    {
      ...ours,
      entryPoints: { program: 'src/cli/main.ts' },
      banner: { js: '(function (require, __dirname) {' },
      footer: { js: '})' },
    },
    { ...ours, entryPoints: { extension: 'src/extension/index.ts' } },
    {
      ...node,
      platform: 'browser',
      target: 'es2022',
      minify: true,
      entryPoints: { panel: 'src/panel/main.tsx' },
    },
    {
      ...node,
      minify: true,
      entryPoints: Object.entries(LATE_PACKAGES).map(([name, file]) => ({
        in: name,
        out: `packages/${file}`,
      })),
    },
  ];
}

/** Returns the files that it copied. */
export async function copyGrammars(outdir) {
  const folder = join(outdir, 'grammars');
  await mkdir(folder, { recursive: true });
  await Promise.all(GRAMMARS.map((file) => cp(join(root, file), join(folder, basename(file)))));
  return GRAMMARS;
}
