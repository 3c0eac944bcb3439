import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { run } from './program';
import { processContext } from './context';

const grammarFolder = join(dirname(realpathSync(process.argv[1] ?? '.')), 'grammars');

void run(process.argv.slice(2), processContext(grammarFolder)).then((status) => (process.exitCode = status));
