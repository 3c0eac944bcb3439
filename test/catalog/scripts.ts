import { Catalog } from '../../src/catalog';
import { parseStatement, splitScript } from '../../src/sql';

/** Applies a script, and returns the changes of its last statement. */
export function run(catalog, script, options = {}) {
  return splitScript(script)
    .statements.map(({ text }) => catalog.apply(parseStatement(text), { sql: text, ...options }))
    .at(-1);
}

export function catalogOf(script, options = {}) {
  const catalog = new Catalog();
  run(catalog, script, options);
  return catalog;
}

export const names = (items) => items.map(({ name }) => name);
