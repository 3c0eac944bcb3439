import { describe, expect, test } from 'vitest';
import { explainDeadlockLog, looksLikeDeadlockLog, plain } from '../../src/analysis';
import { firstIn, lockText, notesOf, outline, recorded, sample } from './samples';

const STATUS = sample('status-vertical.txt');
const OPPOSITE = recorded('basics-deadlock-opposite-order');
const eachLine = (text, change) => text.split('\n').map(change).join('\n');

describe('one report, however it was copied', () => {
  const party = (number, id, blockedBy) => ({
    number,
    sql: `INSERT INTO tag VALUES (${id}, 'new')`,
    holds: ['tag by_name S supremum pseudo-record'],
    waitsFor: 'tag by_name X,INSERT_INTENTION supremum pseudo-record',
    blockedBy,
  });

  test.each([
    ['with \\G', STATUS],
    ['as a table', sample('status-table.txt')],
    ['in batch mode', sample('status-batch.txt')],
    ['as a JSON string', JSON.stringify([{ Status: STATUS }])],
    ['only the report', STATUS.slice(STATUS.indexOf('*** (1)'), STATUS.indexOf('\nTRANSACTIONS'))],
    ['with CRLF and a byte-order mark', `\uFEFF${STATUS.replaceAll('\n', '\r\n')}`],
    ['from a web page', STATUS.replaceAll(' ', '\u00A0').replaceAll('\n', '\n\n')],
    ['without its line breaks', STATUS.replace(/\s+/g, ' ')],
    ['indented', eachLine(STATUS, (line) => `    ${line}`)],
    ['quoted in a mail', eachLine(STATUS, (line) => `> ${line}`.trimEnd())],
    ['from Docker Compose', eachLine(STATUS, (line) => `db-1  | ${line}`)],
    ['from syslog', eachLine(STATUS, (line, n) => `Dec 21 08:45:${n % 60} host mysqld[812]: ${line}`)],
    ['with a time on every line', eachLine(STATUS, (line, n) => `2026-12-21T08:45:53.${n}Z ${line}`)],
    ["from Docker's JSON log", eachLine(STATUS, (line) => JSON.stringify({ log: `${line}\n` }))],
    ['under ANSI_QUOTES', STATUS.replaceAll('`', '"')],
    ['with quoted index names', STATUS.replaceAll('index by_name', 'index `by_name`')],
  ])('%s', (_, text) => {
    expect(looksLikeDeadlockLog(text)).toBe(true);
    expect(explainDeadlockLog(text).deadlocks.map(outline)).toEqual([
      { victim: 2, transactions: [party(1, 2, 2), party(2, 3, 1)] },
    ]);
  });
});

test('no line of a statement is taken for a heading', () => {
  const sql = 'UPDATE\nTRANSACTIONS\n-- ------\nSET transaction = 1';
  const deadlock = firstIn(STATUS.replace("INSERT INTO tag VALUES (2, 'new')", sql));
  expect(deadlock).toMatchObject({ victim: 2, transactions: [{ sql }, {}] });
});

describe('error logs', () => {
  test('at verbosity 3 they have times and victims', () => {
    const { deadlocks } = explainDeadlockLog(sample('error-log-verbosity-3.txt'));
    expect(deadlocks).toMatchObject([
      { line: 2, time: '2026-12-21T08:45:53.745290Z', victim: 2, pattern: { name: 'table-lock' } },
      { time: '2026-12-21T08:45:54.982937Z', victim: 2, pattern: { name: 'duplicate-key' } },
    ]);
    expect(outline(deadlocks[0]).transactions).toMatchObject([
      { sql: 'INSERT INTO archive (n) SELECT n FROM source', holds: ['archive AUTO_INC'] },
      { holds: ['source PRIMARY X,REC_NOT_GAP 2'], waitsFor: 'archive AUTO_INC', blockedBy: 1 },
    ]);
  });

  test("another thread's entry in the middle of a report is passed over", () => {
    const log = sample('error-log-verbosity-3.txt');
    const noise = '2026-12-21T08:45:53.745300Z 9 [Warning] [MY-010055] [Server] An address was not resolved.';
    expect(outline(firstIn(log.replace('FROM source\n', `FROM source\n${noise}\n`)))).toEqual(
      outline(firstIn(log)),
    );
  });

  test('at verbosity 2 only the waits tell where one report ends', () => {
    const { deadlocks } = explainDeadlockLog(sample('error-log-verbosity-2.txt'));
    expect(deadlocks.map(({ transactions }) => transactions.map(({ blockedBy }) => blockedBy))).toEqual([
      [2, 3, 1],
      [2, 1],
      [2, 1],
      [2, 1],
      [2, 1],
    ]);
    expect(deadlocks[1].transactions[1].sql).toBe(
      'UPDATE sample\n  SET nothing = 2\n\n  WHERE id = 18446744073709551615',
    );
    expect(deadlocks[0].victim).toBeNull();
    expect(notesOf(deadlocks[0])).toContain('log_error_verbosity = 3');
  });

  test('the same deadlock again and again, on the same row, is told apart and marked as a repeat', () => {
    const bare = recorded('basics-foreign-key-deadlock').replace(/^(\*\*\*|-|LATEST|2026).*\n?/gm, '');
    const { deadlocks } = explainDeadlockLog([bare, bare, bare.replace("'a'", "'other'")].join(''));
    expect(deadlocks.map(({ transactions, repeats }) => [transactions.length, repeats])).toEqual([
      [2, undefined],
      [2, 0],
      [2, 0],
    ]);
  });
});

describe('other servers', () => {
  test("MariaDB's conflicting locks go to their owners, once each", () => {
    const [cycle, upgrade] = explainDeadlockLog(sample('error-log-mariadb.txt')).deadlocks;
    expect(outline(cycle)).toMatchObject({
      victim: 2,
      transactions: [
        { waitsFor: 'seat PRIMARY X,REC_NOT_GAP 1', blockedBy: 2 },
        { holds: ['seat PRIMARY X,REC_NOT_GAP 1'], blockedBy: 3 },
        { holds: ['seat PRIMARY X,REC_NOT_GAP 2'], blockedBy: 1 },
      ],
    });
    expect(upgrade.pattern.name).toBe('shared-then-exclusive');
    for (const { holds } of upgrade.transactions)
      expect(holds.map(lockText)).toEqual(['seat PRIMARY S,REC_NOT_GAP 1']);
  });

  test('5.7 prints nothing that the first holds, yet each deadlock keeps its pattern', () => {
    const { deadlocks } = explainDeadlockLog(sample('error-log-5.7.txt'));
    expect(deadlocks.map(({ pattern, victim }) => [pattern.name, victim])).toEqual([
      ['lock-order', 2],
      ['gap-then-insert', 2],
      ['shared-then-exclusive', 2],
      ['insert-behind-waiter', 1],
      ['lock-behind-waiter', 1],
    ]);
    for (const deadlock of deadlocks) {
      expect(deadlock.transactions).toMatchObject([{ holds: [], blockedBy: 2 }, { blockedBy: 1 }]);
      expect(plain(deadlock.transactions[0].story[0])).toContain('The log does not show it');
      expect(notesOf(deadlock)).not.toContain('incomplete');
    }
  });

  test('a server that prints no records', () => {
    const deadlock = firstIn(OPPOSITE.replace(/^(Record lock| \d).*\n/gm, ''));
    expect(deadlock.transactions[0]).toMatchObject({
      waitsFor: { mode: 'X,REC_NOT_GAP', data: null },
      blockedBy: 2,
    });
    expect(notesOf(deadlock)).toContain('does not show which record');
  });

  test('a search that the server gave up', () => {
    const second = OPPOSITE.slice(OPPOSITE.indexOf('*** (2) TRANSACTION'), OPPOSITE.indexOf('*** WE ROLL'));
    const text = `TOO DEEP OR LONG SEARCH IN THE LOCK TABLE WAITS-FOR GRAPH\n\n${second.replaceAll('(2) ', '')}`;
    expect(explainDeadlockLog(text).deadlocks).toMatchObject([
      { victim: 1, pattern: { name: 'search-too-deep' }, transactions: [{ waitsFor: { table: 'guest' } }] },
    ]);
  });
});

describe('a cut-off log gives what it has, and says what it lacks', () => {
  const upTo = (mark) => firstIn(OPPOSITE.slice(0, OPPOSITE.indexOf(mark)));

  test('without its last line', () => {
    const deadlock = upTo('*** WE ROLL');
    expect(outline(deadlock)).toEqual({ ...outline(firstIn(OPPOSITE)), victim: null });
    expect(notesOf(deadlock)).toContain('It lacks which transaction was rolled back.');
  });

  test('without the last wait', () => {
    const deadlock = upTo('*** (2) WAITING');
    expect(deadlock.transactions).toMatchObject([{ blockedBy: 2 }, { waitsFor: null, blockedBy: null }]);
    expect(deadlock.pattern.name).toBe('unknown');
    expect(notesOf(deadlock)).toContain('the awaited lock of (2)');
  });

  test('with one transaction', () => {
    expect(notesOf(upTo('*** (2) TRANSACTION'))).toContain('the rest of the cycle');
  });

  test('without its start', () => {
    const deadlock = firstIn(OPPOSITE.slice(OPPOSITE.indexOf('*** (2) HOLDS')));
    expect(deadlock.transactions).toMatchObject([{ number: 2, sql: '', waitsFor: { table: 'guest' } }]);
    expect(notesOf(deadlock)).toContain('everything before transaction (2) and the statement of (2)');
  });

  test('inside a statement, with the rest of the status behind it', () => {
    const { deadlocks } = explainDeadlockLog(STATUS.replace(/(?<=VALUES \(2)[^]*WE ROLL.*/, ''));
    expect(deadlocks).toMatchObject([{ transactions: [{ sql: 'INSERT INTO tag VALUES (2' }] }]);
  });

  test('followed by a whole one', () => {
    const text = OPPOSITE.slice(OPPOSITE.indexOf('*** (1)'));
    const { deadlocks } = explainDeadlockLog(text.slice(0, text.indexOf('*** (2) HOLDS')) + text);
    expect(deadlocks.map(({ victim }) => victim)).toEqual([null, 2]);
  });
});

test.each([
  ['', /no InnoDB deadlock report/],
  ['SELECT 1;', /SHOW ENGINE INNODB STATUS/],
  ['ERROR 1213 (40001): Deadlock found when trying to get lock', /error that a client gets/],
  [STATUS.replace(/LATEST DETECTED DEADLOCK[^]*WE ROLL.*/, ''), /seen no deadlock since it started/],
  [
    'Transaction:\nTRANSACTION 7, ACTIVE 0 sec inserting\nMySQL thread id 3\nINSERT INTO t VALUES (1)',
    /no InnoDB/,
  ],
])('text that is no report gets a message (%#)', (text, message) => {
  expect(looksLikeDeadlockLog(text)).toBe(false);
  expect(explainDeadlockLog(text)).toEqual({ deadlocks: [], problem: expect.stringMatching(message) });
});
