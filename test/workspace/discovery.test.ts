import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { STREAMED_SCHEMA_BYTES } from '../../src/workspace/limits';
import { folderWith, project, table } from './project';

const BY_A = 'SELECT * FROM t WHERE a = ? FOR UPDATE';
const ADD = 'CREATE INDEX by_a ON t (a);\n';
const DROP = 'DROP INDEX by_a ON t;\n';

const SHOWN =
  'CREATE TABLE `t` (\n  `id` int NOT NULL,\n  `a` int,\n  PRIMARY KEY (`id`),\n  KEY `by_a` (`a`)\n) ENGINE=InnoDB';

describe('the index by_a is found in', () => {
  it.each(
    Object.entries({
      'schema.sql, with a separate CREATE INDEX': { 'db/schema.sql': table('t') + ADD },
      'a mysqldump': {
        'dump.sql': `-- MySQL dump 10.13\n/*!40101 SET NAMES utf8mb4 */;\nDROP TABLE IF EXISTS \`t\`;\n${SHOWN};\nLOCK TABLES \`t\` WRITE;\n/*!40000 ALTER TABLE \`t\` DISABLE KEYS */;\nINSERT INTO \`t\` VALUES (1,1);\nUNLOCK TABLES;`,
      },
      'a phpMyAdmin dump, which adds the keys last': {
        'shop.sql':
          'SET SQL_MODE = "NO_AUTO_VALUE_ON_ZERO";\nSTART TRANSACTION;\nCREATE TABLE `t` (`id` int(11) NOT NULL, `a` int(11));\nALTER TABLE `t` ADD PRIMARY KEY (`id`), ADD KEY `by_a` (`a`);\nALTER TABLE `t` MODIFY `id` int(11) NOT NULL AUTO_INCREMENT, AUTO_INCREMENT=7;\nCOMMIT;',
      },
      'SHOW CREATE TABLE as a table': {
        't.sql': `mysql> SHOW CREATE TABLE t;\n+---+---+\n| Table | Create Table |\n+---+---+\n| t     | ${SHOWN} |\n+---+---+\n1 row in set (0.00 sec)\n`,
      },
      'SHOW CREATE TABLE under \\G': {
        't.sql': `mysql> SHOW CREATE TABLE t\\G\n*************************** 1. row ***************************\n       Table: t\nCreate Table: ${SHOWN}\n1 row in set (0.00 sec)\n`,
      },
      'SHOW CREATE TABLE in batch mode': {
        't.sql': `Table\tCreate Table\nt\t${SHOWN.replaceAll('\n', '\\n')}\n`,
      },
      'bare and pasted definitions in one file': {
        't.sql': `${table('u')}\nmysql> SHOW CREATE TABLE t\\G\n*************************** 1. row ***************************\n       Table: t\nCreate Table: ${SHOWN}\n1 row in set (0.00 sec)\n`,
      },
      'Flyway, by version and without undo files': {
        'db/migration/V1__init.sql': table('t', 'KEY by_a (a)'),
        'db/migration/2024/V2__drop.sql': DROP,
        'db/migration/V10__count_down.sql': ADD,
        'db/migration/U10__count_down.sql': DROP,
      },
      'golang-migrate': {
        'sql/000001_init.up.sql': table('t'),
        'sql/000001_init.down.sql': 'DROP TABLE t;',
        'sql/000002_index.up.sql': ADD,
        'sql/000002_index.down.sql': DROP,
      },
      dbmate: {
        'db/migrations/20240101_a.sql': `-- migrate:up\n${table('t')}${ADD}-- migrate:down\nDROP TABLE t;`,
      },
      goose: {
        'migrations/00001_a.sql': `-- +goose Up\n-- +goose StatementBegin\n${table('t')}-- +goose StatementEnd\n-- +goose Down\nDROP TABLE t;`,
        'migrations/00002_b.sql': `-- +goose Down\n${DROP}-- +goose Up\n${ADD}`,
      },
      'a down part after a statement without a semicolon': {
        'migrations/1_a.sql': `-- +migrate Up\n${table('t')}CREATE INDEX by_a ON t (a)\n-- +migrate Down\n${DROP}`,
      },
      "Prisma's migrations, ahead of its schema": {
        'prisma/schema.prisma': 'model t {\n  id Int @id\n  a Int\n}',
        'prisma/migrations/20240101000000_init/migration.sql': table('t'),
        'prisma/migrations/20240202000000_index/migration.sql': ADD,
      },
      Liquibase: {
        'db/changelog/main.sql': `--liquibase formatted sql\n--changeset a:1\n${table('t').replace(';', '')}--rollback DROP TABLE t;\n--changeset a:2\n${ADD}--rollback ${DROP}`,
      },
      'migrations that go on from a dump': {
        'db/schema.sql': table('t'),
        'db/migrations/001_index.sql': ADD,
      },
      'a dump that is newer than the upgrades beside it': {
        'db/schema.sql': table('t') + table('u') + table('v') + ADD,
        'db/upgrades/001.sql': `${table('t')}ALTER TABLE u ADD x INT; ALTER TABLE v ADD x INT;`,
      },
      'scripts that sort before the schema': {
        'db/alter.sql': `TRUNCATE t;\n${ADD}`,
        'db/clean.sql': 'DROP TABLE t;',
        'db/schema.sql': `DROP TABLE IF EXISTS t;\n${table('t')}`,
      },
      'the latest of several versions, without the upgrades between them': {
        'scripts/schema-1.9.sql': table('t'),
        'scripts/schema-1.10.sql': table('t') + ADD,
        'scripts/upgrade-1.8-to-1.9.sql': `${DROP}ALTER TABLE t ADD b INT;`,
      },
      'a database that is named by USE': {
        'db.sql': `CREATE DATABASE shop;\nUSE shop;\n${table('t')}${ADD}`,
      },
      'the MySQL schema, beside those of other databases': {
        'db/postgres/schema.sql': table('t') + table('more'),
        'db/h2/schema.sql': `${table('t').replace(';', ' ENGINE=InnoDB;')}${table('more')}`,
        'db/all.sql': `CREATE TABLE t (id BIGSERIAL PRIMARY KEY, a JSONB);\n${table('more')}`,
        'db/mysql/schema.sql': table('t') + ADD,
      },
      "the project's schema, ahead of a test's": {
        'src/test/schema.sql': table('t'),
        'db/schema.sql': table('t') + ADD,
      },
      "Rails' schema.rb": {
        'db/schema.rb':
          'ActiveRecord::Schema[7.1].define(version: 2024_01_01) do\n  create_table "t", charset: "utf8mb4", force: :cascade do |t|\n    t.integer "a"\n    t.index ["a"], name: "by_a"\n  end\nend\n',
      },
      'schema.prisma': {
        'prisma/schema.prisma':
          'datasource db {\n  provider = "mysql"\n}\nmodel Thing {\n  id Int @id\n  amount Int @map("a")\n  @@index([amount], map: "by_a")\n  @@map("t")\n}',
      },
    }),
  )('%s', async (_, files) => {
    const { indexes, workspace, at } = project(files);
    expect(await indexes(BY_A)).toContain('by_a');
    expect((await workspace.schemaFor(at('src/query.sql'))).problems).toEqual([]);
  });
});

describe('a schema', () => {
  it('may have unnamed keys, later parents, and tables named like keywords', async () => {
    const { indexes, tables } = project({
      'schema.sql':
        table('comment', 'FOREIGN KEY (a) REFERENCES user (id)') + table('user', 'KEY (a)') + table('mode'),
    });
    expect(await tables()).toEqual(['comment', 'mode', 'user']);
    expect(await indexes('DELETE FROM user WHERE id = ?')).toContain('a');
  });

  it('keeps the tables of several databases apart', async () => {
    const { indexes } = project({
      'db1.sql': `USE db1;\n${table('t')}USE db2;\n${table('t', 'KEY by_a (a)')}`,
    });
    expect(await indexes('SELECT * FROM db2.t WHERE a = ? FOR UPDATE')).toContain('by_a');
    expect(await indexes('SELECT * FROM db1.t WHERE a = ? FOR UPDATE')).toEqual(['PRIMARY']);
  });

  it('keeps its lines when megabytes of rows are skipped', async () => {
    const count = STREAMED_SCHEMA_BYTES / 8;
    const rows = "INSERT INTO t VALUES (1, 'x;\\'CREATE TABLE no (a INT);');\n".repeat(count);
    const { origin, tables } = project({ 'dump.sql': table('t') + rows + table('u') });
    expect(await tables()).toEqual(['t', 'u']);
    expect(await origin('u')).toBe(`dump.sql:${count + 2}`);
  });

  it('is the nearest one, and further ones add the tables that it lacks', async () => {
    const { origin } = project({
      'one/db/schema.sql': table('t'),
      'two/db/schema.sql': `\n${table('t')}${table('u')}`,
    });
    expect(await origin('t', 'one/src/q.sql')).toBe('one/db/schema.sql:1');
    expect(await origin('t', 'two/src/q.sql')).toBe('two/db/schema.sql:2');
    expect(await origin('u', 'one/src/q.sql')).toBe('two/db/schema.sql:3');
  });

  it('does not cross from one root of the workspace to another', async () => {
    const { tables } = project({ 'one/schema.sql': table('t'), 'two/schema.sql': table('u') }, [
      'one',
      'two',
    ]);
    expect([await tables('one/q.sql'), await tables('two/q.sql')]).toEqual([['t'], ['u']]);
  });

  it('is found for a file outside the workspace, from the project around that file', async () => {
    const { tables } = project({ 'app/go.mod': '', 'app/db/schema.sql': table('t') }, []);
    expect(await tables('app/src/store/q.sql')).toEqual(['t']);
  });

  it('is missing, and no error, for an open file whose folder does not exist', async () => {
    expect(await project({}, []).origin('t', 'new/folder/q.sql')).toBeUndefined();
  });

  it('is not taken from ignored or vendored folders, or from a scenario', async () => {
    const { tables } = project({
      '.gitignore': 'out/\n*.bak.sql\n',
      'db/.gitignore': '!kept.bak.sql',
      'db/kept.bak.sql': table('kept'),
      'db/old.bak.sql': table('a'),
      'out/schema.sql': table('b'),
      'node_modules/x/schema.sql': table('c'),
      'vendor/x/schema.sql': table('d'),
      'race.sql': `${table('e')}-- session A\nBEGIN;`,
    });
    expect(await tables()).toEqual(['kept']);
  });

  it('is found through a link, despite loops and broken links', async () => {
    const { at, root, tables } = project({ 'src/query.sql': '' });
    symlinkSync(folderWith({ 'schema.sql': table('t') }), at('db'));
    symlinkSync(root, at('src/loop'));
    symlinkSync(at('gone'), at('broken.sql'));
    expect(await tables()).toEqual(['t']);
  });

  it('is, for a migration, what comes before it', async () => {
    const { tables } = project({
      'migrations/1.sql': table('t'),
      'migrations/2.sql': table('u'),
      'schema.sql': table('t') + table('u'),
    });
    expect([await tables('migrations/1.sql'), await tables('migrations/2.sql')]).toEqual([[], ['t']]);
  });

  it('has, for one of its loose files, the tables of the others', async () => {
    const { tables } = project({ 'db/t.sql': table('t'), 'db/u.sql': table('u') });
    expect(await tables('db/t.sql')).toContain('u');
  });
});

describe('a search for the schema', () => {
  it('can be cancelled without failing another that waits for it', async () => {
    const { workspace, at, tables } = project({ 'schema.sql': table('t') });
    const cancelled = workspace.schemaFor(at('q.sql'), { signal: AbortSignal.abort('stop') });
    const waiting = tables();
    await expect(cancelled).rejects.toBe('stop');
    expect(await waiting).toEqual(['t']);
  });
});

describe('an edit', () => {
  it('to a schema counts before it is saved, and no longer once it is discarded', async () => {
    const { workspace, at, indexes } = project({ 'migrations/1.sql': table('t'), 'migrations/2.sql': '' });
    expect(await indexes(BY_A)).toEqual(['PRIMARY']);
    expect(workspace.setOverlay(at('migrations/2.sql'), ADD)).toBe(true);
    expect(await indexes(BY_A)).toContain('by_a');
    expect(workspace.dropOverlay(at('migrations/2.sql'))).toBe(true);
    expect(await indexes(BY_A)).toEqual(['PRIMARY']);
  });

  it('on disk counts: a new migration, a deleted folder, a changed driver', async () => {
    const { workspace, at, indexes, tables } = project({ 'migrations/1.sql': table('t'), 'go.mod': '' });
    const write = (path, text) => (writeFileSync(at(path), text), workspace.fileChanged(at(path)));
    expect(await indexes(BY_A)).toEqual(['PRIMARY']);
    expect(write('migrations/2.sql', ADD)).toBe(true);
    expect(await indexes(BY_A)).toContain('by_a');
    rmSync(at('migrations'), { recursive: true });
    expect(workspace.fileChanged(at('migrations'))).toBe(true);
    expect(await tables()).toEqual([]);
    expect(write('go.mod', 'github.com/lib/pq')).toBe(true);
    expect((await workspace.prepare(at('src/query.sql'))).passedOver).toBe('other-database');
  });

  it('to a query leaves the other files alone', async () => {
    const { workspace, at, indexes } = project({ 'schema.sql': table('t'), 'other.sql': 'SELECT 1' });
    await indexes(BY_A);
    expect(workspace.setOverlay(at('other.sql'), 'SELECT 2')).toBe(false);
  });
});

describe('a project on another database', () => {
  const CODE = 'db.query("UPDATE t SET a = 1 WHERE a = 2");';
  const passedOver = async (files, path) => {
    const { workspace, at } = project({ [path]: CODE, ...files });
    const file = await workspace.analyse(at(path));
    expect(file.analysis.report.statements.length === 0).toBe(file.passedOver !== undefined);
    return file.passedOver === 'other-database';
  };

  it.each([
    ['its driver', { 'package.json': '{"dependencies":{"pg":"8"}}' }, 'src/a.js'],
    ['SQLite alone', { 'requirements.txt': 'aiosqlite' }, 'src/a.js'],
    ['its schema', { 'db/schema.sql': 'CREATE TABLE t (id BIGSERIAL);' }, 'src/a.js'],
    ["the file's folder", { 'package.json': '"mysql2"' }, 'src/postgres/a.js'],
    [
      'its driver, for a file with its own tables',
      { 'go.mod': 'github.com/lib/pq', 'a.sql': `${table('t')}DELETE FROM t;` },
      'a.sql',
    ],
  ])('is known by %s', async (_, files, path) => expect(await passedOver(files, path)).toBe(true));

  it.each([
    ['both drivers', { 'package.json': '"pg", "mysql2"' }, 'src/a.js'],
    [
      'SQLite beside a MySQL schema',
      { Gemfile: 'sqlite3', 'db/s.sql': 'CREATE TABLE t (a INT) ENGINE=InnoDB;' },
      'src/a.js',
    ],
    ['a nearer MySQL driver', { 'package.json': '"pg"', 'shop/go.mod': 'go-sql-driver/mysql' }, 'shop/a.js'],
    [
      'a configured schema',
      { 'package.json': '"pg"', 'locklens.json': '{"schema":"s.sql"}', 's.sql': table('t') },
      'a.js',
    ],
    ['a scenario', { 'package.json': '"pg"', 'a.sql': `${table('t')}-- session A\nDELETE FROM t;` }, 'a.sql'],
  ])('is not supposed with %s', async (_, files, path) => expect(await passedOver(files, path)).toBe(false));
});
