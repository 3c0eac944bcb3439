import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { nextMigration } from '../../src/server/features/migration';

/** The table is defined in the first file. */
function after(names: string[], text = '') {
  const root = mkdtempSync(join(tmpdir(), 'locklens-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const name of names) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  const next = nextMigration(join(root, names[0]!), 'new', 'DDL;', new Date('2030-01-02T03:04:05Z'));
  return next && { ...next, path: relative(root, next.path) };
}

test.each([
  [['V2__a.sql', 'V10__b.sql', 'R__views.sql'], 'V11__new.sql'],
  [['V1.9__a.sql', 'V1.10__b.sql'], 'V1.11__new.sql'],
  [['0009_a.up.sql', '0009_a.down.sql'], '0010_new.up.sql'],
  [['20240101120000_a.sql'], '20300102030405_new.sql'],
  [['20990101120000_a.sql'], '20990101120001_new.sql'],
  [['20240101120000_a/migration.sql', 'migration_lock.toml'], '20300102030405_new/migration.sql'],
  [['schema.sql'], undefined],
  [['db/schema.rb'], undefined],
])('after %j comes %s', (names, expected) => {
  expect(after(names)?.path).toBe(expected);
});

test("a new migration has its tool's markers", () => {
  const goose = '-- +goose Up\nCREATE TABLE t (a INT);\n-- +goose Down\nDROP TABLE t;';
  expect(after(['001_a.sql'], goose)?.text).toBe('-- +goose Up\nDDL;\n\n-- +goose Down\n');
});

test('Liquibase gets none, because its changelog would have to list it', () => {
  expect(after(['001_a.sql'], '-- liquibase formatted sql')).toBeUndefined();
});
