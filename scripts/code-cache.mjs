// Writes the code cache that src/cli/launcher.ts reads: node scripts/code-cache.mjs FOLDER
// V8 compiles a function when it is first called, so the program explains two examples first.
// More would make the cache slower to load than what it saves.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { Script } from 'node:vm';

const folder = resolve(process.argv[2]);
const example = (name) => resolve(import.meta.dirname, '../examples', name);
const filename = join(folder, 'program.js');
const script = new Script(readFileSync(filename, 'utf8'), { filename });

for (const name of ['01-missing-key.sql', '13-without-rows.sql']) {
  process.argv = [process.execPath, join(folder, 'cli.js'), 'explain', example(name)];
  script.runInThisContext()(createRequire(filename), folder);
  setImmediate(() => {});
  await once(process, 'beforeExit');
}
writeFileSync(join(folder, 'program.cache'), script.createCachedData());
process.exitCode = 0;
