// Bundles everything into dist/, or the folder given: node scripts/build.mjs [--watch] [FOLDER]
import { build, context } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { cp, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { bundles, copyGrammars, root } from './bundles.mjs';
import { licencesOf } from './licences.mjs';

const CONFIGURATION_SCHEMA = 'src/workspace/configuration/locklens.schema.json';

const { values, positionals } = parseArgs({
  options: { watch: { type: 'boolean' } },
  allowPositionals: true,
});
const outdir = resolve(root, positionals[0] ?? 'dist');

if (positionals.length === 0) await rm(outdir, { recursive: true, force: true });
const copied = await copyGrammars(outdir);
await cp(join(root, CONFIGURATION_SCHEMA), join(outdir, basename(CONFIGURATION_SCHEMA)));
await (values.watch ? watch() : buildOnce());

async function buildOnce() {
  // esbuild has printed the errors already.
  const results = await Promise.all(bundles(outdir).map(build)).catch(() => process.exit(1));
  const bundled = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  await writeFile(join(outdir, 'THIRD-PARTY-LICENCES.txt'), `${licencesOf([...bundled, ...copied])}\n`);
  await escapeToAscii(join(outdir, 'program.js'));
  execFileSync(process.execPath, [join(root, 'scripts/code-cache.mjs'), outdir], { stdio: 'pipe' });
}

/** esbuild leaves regular expressions as they are, and one wide character makes the whole file slow to load. */
async function escapeToAscii(file) {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  await writeFile(file, (await readFile(file, 'utf8')).replace(/[\u0080-\uffff]/g, escape));
}

/** .vscode/tasks.json reads these lines, to show errors and to know when the extension can be started. */
async function watch() {
  let running = 0;
  const announcer = {
    name: 'announcer',
    setup(bundle) {
      bundle.onStart(() => {
        if (running++ === 0) console.log('Building…');
      });
      bundle.onEnd(({ errors }) => {
        for (const { location, text } of errors)
          console.log(`${location?.file}:${location?.line}:${location?.column + 1}: error: ${text}`);
        if (--running === 0) console.log('Waiting for changes.');
      });
    },
  };
  const readable = { minifySyntax: false, minifyWhitespace: false, logLevel: 'silent' };
  const contexts = await Promise.all(
    bundles(outdir).map((options) =>
      context({ ...options, ...readable, plugins: [...(options.plugins ?? []), announcer] }),
    ),
  );
  await Promise.all(contexts.map((each) => each.watch()));
}
