// Writes the code cache that src/cli/launcher.ts reads: node scripts/code-cache.mjs FOLDER
// V8 compiles a function when it is first called, so the program explains two files first.
// More would make the cache slower to load than what it saves.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { Script } from 'node:vm';

const folder = resolve(process.argv[2]);
const filename = join(folder, 'program.js');
const script = new Script(readFileSync(filename, 'utf8'), { filename });

for (const name of ['../examples/01-missing-key.sql', 'warm-up.sql']) {
  process.argv = [process.execPath, join(folder, 'cli.js'), 'explain', resolve(import.meta.dirname, name)];
  script.runInThisContext()(createRequire(filename), folder);
  setImmediate(() => {});
  await once(process, 'beforeExit');
}
writeFileSync(join(folder, 'program.cache'), script.createCachedData());
process.exitCode = 0;
