import { relative } from 'node:path';
import Ajv from 'ajv';
import { describe, expect, it } from 'vitest';
import { RULES } from '../../src/analysis';
import jsonSchema from '../../src/workspace/configuration/locklens.schema.json';
import { parseConfiguration } from '../../src/workspace/configuration/parse';
import { project, table } from './project';

const parse = (text) => parseConfiguration('/shop/locklens.json', text);
const validate = new Ajv({ strict: false }).compile(jsonSchema);

const FULL = {
  $schema: 'locklens.schema.json',
  schema: ['db/schema.sql'],
  isolation: 'READ COMMITTED',
  server: { innodb_autoinc_lock_mode: 1, binlog_format: 'STATEMENT' },
  include: 'src',
  exclude: ['**/*.test.ts'],
  encoding: 'cp949',
  rules: Object.fromEntries(RULES.map(({ name }) => [name, 'off'])),
};

describe('the JSON schema', () => {
  it('has the settings and the rules that are read', () => {
    expect([validate(FULL), parse(JSON.stringify(FULL)).problems]).toEqual([true, []]);
    expect(Object.keys(jsonSchema.properties)).toEqual(Object.keys(FULL));
    expect(Object.keys(jsonSchema.properties.rules.properties)).toEqual(Object.keys(FULL.rules));
  });

  it.each([
    [{ schemas: [] }, /Unknown setting "schemas"/],
    [{ schema: [1] }, /Expected a path/],
    [{ isolation: 'snapshot' }, /Expected an isolation level/],
    [{ server: { innodb_autoinc_lock_mode: 3 } }, /Expected one of 0, 1, 2, but found 3/],
    [{ rules: { 'whole-table': 'off' } }, /Unknown rule "whole-table"/],
    [{ rules: { 'wide-lock': true } }, /Expected one of "error"/],
    [[], /Expected an object/],
  ])('refuses %j, as the reader does', (settings, message) => {
    expect(validate(settings)).toBe(false);
    expect(parse(JSON.stringify(settings)).problems).toMatchObject([
      { message: expect.stringMatching(message) },
    ]);
  });
});

describe('locklens.json', () => {
  it('may have comments and a trailing comma, or be empty', () => {
    expect(parse('{ // ours\n "isolation": "rc", /* too */ }')).toMatchObject({
      isolation: 'READ COMMITTED',
      problems: [],
    });
    expect(parse('').problems).toEqual([]);
  });

  it.each([
    ['{\n  "isolation": "rc"\n  "schema": "a.sql"\n}', 3, 3, /comma expected/],
    ['{ “isolation”: "rc" }', 1, 3, /straight double quotes/],
    ['{ "schema": "db\\schema.sql" }', 1, 13, /forward slashes/],
  ])('is refused with the place of the mistake in %j', (text, line, column, message) => {
    expect(parse(text).problems[0]).toMatchObject({
      line,
      column,
      severity: 'error',
      message: expect.stringMatching(message),
    });
  });

  it('names the schema, in order, in place of discovery', async () => {
    const { tables, indexes } = project({
      'locklens.json': '\uFEFF{ "schema": ["z/*.ddl", "a.sql"] }',
      'z/t.ddl': table('t'),
      'a.sql': 'CREATE INDEX by_a ON t (a);',
      'schema.sql': table('other'),
    });
    expect(await tables()).toEqual(['t']);
    expect(await indexes('DELETE FROM t WHERE a = ?')).toContain('by_a');
  });

  it('holds for its folder and below, unless a nearer one does', async () => {
    const { ask } = project({
      'locklens.json': '{"isolation":"rc"}',
      'b/locklens.json': '{"isolation":"serializable"}',
    });
    const levelIn = async (path) => (await ask('DELETE FROM t', path)).report.statements[0].isolation;
    expect([await levelIn('a/x/q.sql'), await levelIn('b/x/q.sql')]).toEqual([
      'READ COMMITTED',
      'SERIALIZABLE',
    ]);
  });

  it('sets severities and server variables, and takes effect when edited', async () => {
    const { ask, workspace, at } = project({
      'locklens.json': '{"rules":{"whole-table-lock":"error"}}',
      's.sql': table('t'),
    });
    const answer = async () => (await ask('DELETE FROM t WHERE a = 1')).report.statements[0];
    expect((await answer()).findings).toMatchObject([{ rule: 'whole-table-lock', severity: 'error' }]);
    workspace.setOverlay(at('locklens.json'), '{"isolation":"rc","server":{"binlog_format":"STATEMENT"}}');
    expect((await answer()).errorCode).toBe(1665);
  });

  it('chooses the files to analyse, and an excluded file still supplies tables', async () => {
    const { workspace, root, tables } = project({
      'locklens.json': '{"include":["./src/", "db"],"exclude":["db", "*.test.ts", "src/old/**"]}',
      'db/schema.sql': table('t'),
      ...Object.fromEntries(
        ['src/a.ts', 'src/a.test.ts', 'src/old/b.ts', 'src/c.min.js', 'src/d.css', 'e.ts'].map((path) => [
          path,
          '',
        ]),
      ),
    });
    expect((await workspace.listFiles([root])).map((path) => relative(root, path))).toEqual(['src/a.ts']);
    expect(await tables()).toEqual(['t']);
  });
});
