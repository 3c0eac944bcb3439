import { copyFileSync, existsSync, mkdirSync, readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { run } from '../../src/cli';

const WASM_FOLDERS = [
  'node_modules/@vscode/tree-sitter-wasm/wasm',
  'node_modules/@tree-sitter-grammars/tree-sitter-kotlin',
];

/** The grammars come in two packages, and the product expects them in one folder. */
function grammarFolder(): string {
  const folder = resolve('.cache/grammars');
  mkdirSync(folder, { recursive: true });
  const files = WASM_FOLDERS.flatMap((from) => readdirSync(from).map((name) => join(from, name)));
  for (const file of files.filter((path) => path.endsWith('.wasm'))) {
    const copy = join(folder, basename(file));
    if (!existsSync(copy)) copyFileSync(file, copy);
  }
  return folder;
}

/** Runs the command line in this process. */
export async function locklens(args: string[], input = '') {
  const printed = { stdout: '', stderr: '' };
  const output = (stream: keyof typeof printed) => ({
    colors: false,
    write: (text: string) => void (printed[stream] += text),
  });
  const status = await run(args, {
    cwd: process.cwd(),
    grammarFolder: grammarFolder(),
    stdout: output('stdout'),
    stderr: output('stderr'),
    readStdin: async () => Buffer.from(input),
  });
  return { status, ...printed };
}

export async function locklensJson<Output>(command: string, ...args: string[]): Promise<Output> {
  const { status, stdout, stderr } = await locklens([command, '--format', 'json', ...args]);
  if (status === 2) throw new Error(stderr);
  return JSON.parse(stdout) as Output;
}
