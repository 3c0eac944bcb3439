import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type * as TreeSitter from '@vscode/tree-sitter-wasm';
import type { Grammar } from '../embedded';

type Runtime = typeof TreeSitter;

let runtime: Promise<Runtime> | undefined;
const parsers = new Map<Grammar, Promise<TreeSitter.Parser>>();

/** Loads a grammar from the folder of `.wasm` files, once for the whole process. */
export function loadParser(folder: string, grammar: Grammar): Promise<TreeSitter.Parser> {
  let parser = parsers.get(grammar);
  if (!parser) parsers.set(grammar, (parser = createParser(folder, grammar)));
  return parser;
}

async function createParser(folder: string, grammar: Grammar): Promise<TreeSitter.Parser> {
  const { Language, Parser } = await (runtime ??= startRuntime(folder));
  const language = await Language.load(readFileSync(join(folder, `tree-sitter-${grammar}.wasm`)));
  return new Parser().setLanguage(language);
}

async function startRuntime(folder: string): Promise<Runtime> {
  // The package is CommonJS, though its types say otherwise.
  const { default: treeSitter } = (await import('@vscode/tree-sitter-wasm')) as unknown as {
    default: Runtime;
  };
  await treeSitter.Parser.init({ locateFile: (file) => join(folder, file) });
  return treeSitter;
}
