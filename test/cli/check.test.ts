import sarifSchema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
import Ajv from 'ajv';
import { describe, expect, it } from 'vitest';
import { commandLineIn, SHOP } from './locklens';

describe('check', () => {
  it('prints a finding as a compiler would, with carets under the cause', async () => {
    const { status, stdout } = await commandLineIn(SHOP)('check', '.');
    const [head, source, carets, ...rest] = stdout.trimEnd().split('\n');
    expect(status).toBe(1);
    expect(head).toMatch(/^src\/users\.ts:2:59: warning: .+ \[whole-table-lock\]$/);
    expect(source.slice(carets.indexOf('^'), carets.length)).toBe('nickname = ${nickname}');
    expect(rest[0]).toMatch(/^ {2}help: \S/);
    expect(rest.at(-1)).toBe('1 warning. 5 statements analysed and 1 declined, in 3 files.');
  });

  it.each([
    [['src/safe.sql'], 0],
    [['src', '--fail-on', 'information'], 1],
    [['src', '--fail-on', 'error'], 0],
    [['src', '--fail-on', 'never'], 0],
    [['src', '--isolation', 'rc'], 0],
    [['src', 'missing.sql'], 2],
  ])('%j exits with %i', async (args, status) => {
    expect((await commandLineIn(SHOP)('check', ...args)).status).toBe(status);
  });

  it('is silent about a named file that the configuration excludes', async () => {
    const locklens = commandLineIn({ ...SHOP, 'locklens.json': '{"exclude":"*.ts"}' });
    expect(await locklens('check', 'src/users.ts', 'src/safe.sql')).toMatchObject({
      status: 0,
      stdout: 'No findings. 1 statement analysed and 0 declined, in 1 file.\n',
    });
  });

  it('gives JSON, also when there is nothing to report', async () => {
    const locklens = commandLineIn({ ...SHOP, 'empty/a.txt': '' });
    const filesIn = async (path) =>
      JSON.parse((await locklens('check', '--format', 'json', path)).stdout).files;
    expect(await filesIn('empty')).toEqual([]);
    expect((await filesIn('src'))[1].statements[0].findings).toMatchObject([
      { rule: 'whole-table-lock', severity: 'warning' },
    ]);
  });
});

describe('SARIF', () => {
  // The schema is of draft 4, which for the keywords that it uses differs from draft 7 only in these two.
  const schema = { ...sarifSchema, $schema: undefined, id: undefined };
  const uri = (text) => URL.canParse(text, 'file:///') && !/[^!-~]/.test(text);
  const options = {
    strict: false,
    unicodeRegExp: false,
    formats: { uri, 'uri-reference': uri, 'date-time': true },
  };
  const validate = new Ajv(options).compile(JSON.parse(JSON.stringify(schema)));

  it('is valid, with results, related places and notices', async () => {
    const locklens = commandLineIn({
      ...SHOP,
      '내 문서/claim.sql': `-- locklens-ignore no-such-rule
BEGIN;
SELECT * FROM users WHERE id = ? FOR UPDATE;
INSERT INTO users VALUES (?, '[a](b) {0}');`,
    });
    const log = JSON.parse((await locklens('check', '--format', 'sarif', '.')).stdout);
    validate(log);
    expect(validate.errors).toBeNull();
    expect(validate({ ...log, version: '2' })).toBe(false);

    const [{ results, invocations, tool }] = log.runs;
    expect(results.map(({ ruleId }) => ruleId)).toEqual(['whole-table-lock', 'gap-then-insert']);
    expect(tool.driver.rules.map(({ id }) => id)).toContain('gap-then-insert');
    expect(results[0].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: 'src/users.ts' },
      region: { startLine: 2, startColumn: 59, endLine: 2, endColumn: 81 },
    });
    expect(results[1].relatedLocations).not.toEqual([]);
    expect(invocations[0].toolExecutionNotifications[0].message.text).toContain('no-such-rule');
  });
});

describe('GitHub annotations', () => {
  it('are workflow commands with the place', async () => {
    const { stdout } = await commandLineIn(SHOP)('check', '--format', 'github', '.');
    expect(stdout).toMatch(
      /^::warning file=src\/users\.ts,line=2,endLine=2,col=59,endColumn=80,title=whole-table-lock::\S/,
    );
  });

  it("keep a user's text from starting another command", async () => {
    const name = '`t\n::error::x%0A`';
    const locklens = commandLineIn({
      'a,b%.sql': `CREATE TABLE ${name} (a INT);\nDELETE FROM ${name} WHERE a = 1`,
    });
    const { stdout } = await locklens('check', '--format', 'github', '.');
    expect(stdout.match(/^::.*?,/gm)).toEqual(['::warning file=a%2Cb%25.sql,']);
    expect(stdout).toContain('x%250A');
  });
});
