import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { onTestFinished } from 'vitest';
import { Workspace } from '../../src/workspace';
import { grammarFolder } from '../embedded/find';

/** Writes files into a folder that lasts as long as the test. */
export function folderWith(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'locklens-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

export const table = (name, rest = '') =>
  `CREATE TABLE ${name} (id INT PRIMARY KEY, a INT${rest && `, ${rest}`});\n`;

export function project(files, roots = ['']) {
  const root = folderWith(files);
  const at = (path) => join(root, path);
  const workspace = new Workspace({ roots: roots.map(at), grammarFolder });

  /** Analyses a statement as if it were typed into a file. */
  async function ask(sql, path = 'src/query.sql') {
    workspace.setOverlay(at(path), sql);
    return (await workspace.analyse(at(path))).analysis;
  }

  return {
    root,
    at,
    workspace,
    ask,
    tables: async (path = 'src/query.sql') => (await workspace.schemaFor(at(path)))?.tableNames.sort() ?? [],
    /** The indexes on which a statement locks. */
    async indexes(sql, path) {
      const [{ locks }] = (await ask(sql, path)).report.statements;
      return [...new Set(locks.flatMap(({ index }) => index ?? []))].sort();
    },
    async origin(name, path) {
      const [definition] = (await ask(`DELETE FROM ${name}`, path)).explain(0).definitions;
      return definition && `${relative(root, definition.path)}:${definition.line}`;
    },
  };
}
