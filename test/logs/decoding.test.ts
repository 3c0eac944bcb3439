import { describe, expect, test } from 'vitest';
import { explainDeadlockLog } from '../../src/analysis';
import { firstIn, notesOf, recorded, sample, schemaOf } from './samples';

const LOG = sample('error-log-verbosity-2.txt');
const schema = schemaOf(sample('three-parties.sql'), sample('partitions.sql'));
const [cycle, wholeRow, partitions] = explainDeadlockLog(LOG, { schema }).deadlocks;
const valuesOf = ({ fields }) => Object.fromEntries(fields.map(({ column, value }) => [column, value]));

test('keys of every type read as they did in data_locks', () => {
  expect(cycle.transactions.map(({ waitsFor }) => waitsFor.data)).toEqual([
    "'é  ', 'it''s ', '€ü', '서울', 'añ', 0x00FF10, 0x6C6F6E, 18446744073709551615",
    '1',
    '-7, -80000, 0x78A432EAFFFFFFFFF3, 0xCDCC8C3F, 0x5CF4F96E18DCC6D4, 0x0201, 124, 1036381, 0x99B2BB7EFA04E2, ' +
      '0x3A7B8372000007, 0x79BF7CD3, 2, 5, -14, NULL, 18446744073709551615',
  ]);
});

test('a clustered record gives the row as it was inserted', () => {
  expect(valuesOf(wholeRow.transactions[0].waitsFor)).toEqual({
    id: '18446744073709551615',
    tiny: '-7',
    medium: '-80000',
    price: '-123456789.00000000012',
    single: '1.1',
    twice: '-2.5e+100',
    flags: '513',
    born: '2024',
    day: "'2024-02-29'",
    moment: "'2024-02-29 23:59:58.125'",
    stamp: "'2001-02-03 04:05:06.000007'",
    span: "'-100:02:03.45'",
    code: "'é'",
    name: "'it''s 한국어 and then much m'…",
    western: "'€ü'",
    korean: "'서울'",
    wide: "'añ'",
    token: '0x00FF10',
    size: "'large'",
    tags: "'a,c'",
    nothing: 'NULL',
    document: `'{"a": [1, true]}'`,
    place: '0x000000000101000000000000000000F03F0000000000000040',
    body: '…',
    later: 'DEFAULT',
  });
});

test('partitions, odd names, deleted records, hidden row ids and the old row format', () => {
  expect(partitions.transactions.map(({ waitsFor }) => waitsFor)).toMatchObject([
    { table: 'odd `name', index: 'by n', partition: 'highsp0', data: '2, 20', deleteMarked: true },
    { table: 'heap', index: 'GEN_CLUST_INDEX', data: '0x000000000200' },
  ]);
  expect(valuesOf(partitions.transactions[1].waitsFor)).toMatchObject({ code: "'ab'", n: 'NULL' });
});

describe('a key of more than 30 bytes', () => {
  const log = sample('error-log-mariadb.txt');
  const options = { schema: schemaOf(sample('mariadb.sql')) };

  test('is completed from the statement that waits for it', () => {
    const deadlock = firstIn(log, options);
    expect(deadlock.transactions[0].holds[0].data).toBe("'3f2b8c1e-5d4a-4e7b-9c60-1a2b3c4d5e6f'");
    expect(notesOf(deadlock)).toContain('taken from the statement');
  });

  test('is otherwise marked as cut', () => {
    const deadlock = firstIn(log.replace(/id = '3f.*/, 'balance > 0'), options);
    expect(deadlock.transactions[2].waitsFor.data).toBe("'3f2b8c1e-5d4a-4e7b-9c60-1a2b3c'…");
    expect(notesOf(deadlock)).toContain('not shown whole');
  });
});

describe('without a definition that fits', () => {
  const log = recorded('reports-keep-latest-delete-not-in-subquery');

  test('text, numbers and times are guessed, and said to be', () => {
    const deadlock = firstIn(log);
    const { waitsFor } = deadlock.transactions[0];
    expect(waitsFor).toMatchObject({
      guessed: true,
      data: expect.stringMatching(/^'billing', 'load', 0x99B7\w+$/),
    });
    expect(waitsFor.fields[2]).toEqual({
      column: null,
      value: expect.stringMatching(/^'2025-\d\d-\d\d 00:00:00/),
    });
    expect(notesOf(deadlock)).toContain('No known schema defines `step_snapshot`');
  });

  test('another key is not forced onto the record', () => {
    const deadlock = firstIn(log, { schema: schemaOf('CREATE TABLE step_snapshot (id INT PRIMARY KEY)') });
    expect(deadlock.transactions[0].waitsFor.guessed).toBe(true);
    expect(notesOf(deadlock)).toContain('do not fit the known definition');
  });

  test('where only the other columns have changed, the key is still named', () => {
    const changed = schemaOf('USE elsewhere; CREATE TABLE Team (id INT PRIMARY KEY, a INT, b INT)');
    const { waitsFor } = firstIn(recorded('basics-foreign-key-deadlock'), { schema: changed })
      .transactions[0];
    expect(waitsFor.fields).toEqual([{ column: 'id', value: '5' }]);
  });
});
