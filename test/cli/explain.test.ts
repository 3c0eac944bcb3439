import { describe, expect, it, vi } from 'vitest';
import { ProgressLine } from '../../src/cli/terminal/progress';
import { widthOf } from '../../src/cli/terminal/text';
import { commandLineIn, SHOP } from './locklens';

const RACE = `CREATE TABLE t (id INT PRIMARY KEY);
INSERT INTO t VALUES (3), (6);
-- session A
BEGIN;
SELECT * FROM t WHERE id = 4 FOR UPDATE;
-- session B
BEGIN;
SELECT * FROM t WHERE id = 5 FOR UPDATE;
-- session A
INSERT INTO t VALUES (4);
-- session B
INSERT INTO t VALUES (5);
`;

describe('explain on a folder', () => {
  it('answers for each statement, names the schema, and ends with the tally', async () => {
    const { status, stdout, stderr } = await commandLineIn(SHOP)('explain', '.');
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout.match(/^\S+:\d+$/gm)).toEqual([
      'src/safe.sql:1',
      'src/users.ts:2',
      'src/users.ts:3',
      'src/users.ts:4',
    ]);
    expect(stdout).toMatch(/`PRIMARY` +next-key `X` +every row/);
    expect(stdout).toContain('`orders` is defined at db/schema.sql:2.');
    expect(stdout).toContain('Declined: The name of a table is spliced in');
    expect(stdout).toMatch(/\n5 statements analysed and 1 declined, in 3 files\.\n$/);
  });

  it('says which definition it could not read, once a table is missing', async () => {
    const locklens = commandLineIn({
      ...SHOP,
      'db/more.sql': '\nCREATE TABLE t (id);',
      'q.sql': 'DELETE FROM t',
    });
    expect((await locklens('explain', 'src')).stderr).toBe('');
    expect((await locklens('explain', 'q.sql')).stderr).toMatch(
      /^db\/more\.sql:2: note: left out of the schema: \S/,
    );
  });

  it('says in one line what it passed over as another database', async () => {
    const { stdout, stderr } = await commandLineIn({ ...SHOP, 'package.json': '"pg"' })('explain', '.');
    expect(stderr).toBe('locklens: passed over as being for another database: db/schema.sql and 2 more\n');
    expect(stdout).toBe('No MySQL statements were analysed.\n');
  });

  it('says once that a file is in another dialect', async () => {
    const script = 'CREATE TABLE t (id BIGSERIAL);\nDELETE FROM t;\nDELETE FROM t;';
    const { stdout } = await commandLineIn({ 'a.sql': script })('explain', 'a.sql');
    expect(stdout.match(/PostgreSQL/g)).toHaveLength(1);
  });
});

describe('explain on a scenario', () => {
  it('prints a timeline of steps, waits and the deadlock', async () => {
    const { stdout } = await commandLineIn({ 'race.sql': RACE })('explain', 'race.sql');
    expect(stdout.match(/^ +\d+ {2}\w {2}\w+|→.*/gm).map((line) => line.trim())).toEqual([
      '4  A  BEGIN',
      '5  A  SELECT',
      '→ no rows',
      '7  B  BEGIN',
      '8  B  SELECT',
      '→ no rows',
      '10  A  INSERT',
      '→ waits',
      '12  B  INSERT',
      '→ deadlock (error 1213): this transaction is rolled back',
      '→ A (line 10) goes on',
    ]);
  });

  it('adds data_locks on request', async () => {
    const { stdout } = await commandLineIn({ 'race.sql': RACE })('explain', '--data-locks', 'race.sql');
    expect(stdout).toMatch(/A +t +PRIMARY +X,GAP,INSERT_INTENTION +WAITING +6/);
  });
});

describe('options', () => {
  it('read standard input, and win over the configuration', async () => {
    const files = { ...SHOP, 'locklens.json': '{"isolation":"serializable","schema":"gone.sql"}' };
    const locklens = commandLineIn(files, { input: 'DELETE FROM orders WHERE id > 1' });
    const { stdout } = await locklens(
      'explain',
      '-',
      '--schema',
      'db',
      '--isolation',
      'READ-COMMITTED',
      '--format',
      'json',
    );
    expect(JSON.parse(stdout)).toMatchObject({
      formatVersion: 1,
      files: [{ path: '-', statements: [{ line: 1, isolation: 'READ COMMITTED', basis: 'schema-only' }] }],
    });
  });
});

describe('standard input', () => {
  it('in a legacy encoding is read, and the guess is named', async () => {
    const input = Buffer.from("DELETE FROM t WHERE a = 'café'", 'latin1');
    const { stdout, stderr } = await commandLineIn({}, { input })('explain', '-');
    expect([stdout, stderr]).toEqual([
      expect.stringContaining('café'),
      expect.stringContaining('Windows-1252'),
    ]);
  });

  it('with typographic quotes gets a message that names them', async () => {
    const { stdout } = await commandLineIn({}, { input: 'DELETE FROM t WHERE a = ‘x’' })('explain', '-');
    expect(stdout).toMatch(/Declined: .*(typographic|curly)/i);
  });
});

describe('a terminal', () => {
  it('gets lines that fit it, wide characters included', async () => {
    const script = 'CREATE TABLE 회원 (id INT PRIMARY KEY, 별명 INT);\nDELETE FROM 회원 WHERE 별명 = ?';
    const { stdout } = await commandLineIn({ 'a.sql': script }, { terminal: { columns: 60 } })(
      'explain',
      'a.sql',
    );
    expect(Math.max(...stdout.split('\n').map(widthOf))).toBeLessThan(60);
    expect(widthOf('회원')).toBe(4);
  });

  it.each(['explain', 'check'])('is not steered by names and values in %s', async (command) => {
    const script =
      "CREATE TABLE `t\x1b[2J` (a CHAR(9));\nDELETE FROM `t\x1b[2J` WHERE a = '\x1b]0;x\x07\u202E'";
    const { stdout } = await commandLineIn({ 'a\x1b.sql': script })(command, '.');
    expect(stdout).toContain('t\\u001b[2J');
    expect([...'\x1b\x07\u202E'].filter((character) => stdout.includes(character))).toEqual([]);
  });

  it('shows progress once the work has taken a while, and a pipe never does', () => {
    vi.useFakeTimers();
    const written = [];
    const lines = [80, undefined].map(
      (columns) => new ProgressLine({ columns, write: (text) => written.push(text) }),
    );
    for (const done of [1, 2]) {
      for (const line of lines) line.show({ activity: 'Analysing', done, total: 4 });
      vi.advanceTimersByTime(1000);
    }
    for (const line of lines) line.clear();
    vi.useRealTimers();
    expect(written).toEqual(['\r\x1b[KAnalysing… 50%', '\r\x1b[K']);
  });
});
