import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { showsSql } from '../../src/extension/sql-signs';
import { languageOf } from '../../src/workspace';

const FOLDER = 'test/recordings/embedded';

test.each(readdirSync(FOLDER).filter((name) => languageOf(name)))('%s starts the server', (name) => {
  expect(showsSql(readFileSync(`${FOLDER}/${name}`, 'utf8'), languageOf(name)!)).toBe(true);
});

test.each([
  '"select * from " + table',
  '"SELECT a\\nFROM t"',
  'sb.append("SELECT a"); sb.append(" FROM t");',
  '"\\nupdate `t` set a = 1"',
  "'INSERT t VALUES (1)'",
  "'TRUNCATE t'",
  '"SELECT GET_LOCK(?, 1)"',
])('so does %s', (text) => {
  expect(showsSql(text, 'java')).toBe(true);
});

test.each([
  "import { select } from './widgets';",
  'const all = Array.from(select(nodes)); cache.update(key); map.set(key, 1); delete map.key;',
  "alert('Update your profile');",
])('%s does not', (text) => {
  expect(showsSql(text, 'typescript')).toBe(false);
});
