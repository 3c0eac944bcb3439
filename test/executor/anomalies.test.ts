import { expect, test } from 'vitest';
import { play } from './play';

const READ = 'A: SELECT * FROM item WHERE qty >= 2';

/** What the last step shows, as kind, cause and first read. The steps start at 3. */
function anomalies(level, steps) {
  const { last } = play([`A: SET SESSION TRANSACTION ISOLATION LEVEL ${level}`, 'A: BEGIN', ...steps]);
  return last.anomalies.map(({ kind, causedBy, firstRead }) => [kind, causedBy.statement, firstRead]);
}

test('an uncommitted change is a dirty read under READ UNCOMMITTED only', () => {
  const steps = ['B: BEGIN', 'B: UPDATE item SET qty = 9 WHERE id = 10', READ];
  expect(anomalies('READ UNCOMMITTED', steps)).toEqual([['dirty-read', 4, undefined]]);
  expect(anomalies('READ COMMITTED', steps)).toEqual([]);
});

test('so is a row that an uncommitted DELETE took away', () => {
  const steps = [READ, 'B: BEGIN', 'B: DELETE FROM item WHERE id = 20', READ];
  expect(anomalies('READ UNCOMMITTED', steps)).toEqual([['dirty-read', 5, 3]]);
});

test.each([
  ['UPDATE item SET qty = 9 WHERE id = 20', 'non-repeatable-read'],
  ['UPDATE item SET qty = 0 WHERE id = 20', 'non-repeatable-read'],
  ['DELETE FROM item WHERE id >= 20', 'non-repeatable-read'],
  ['INSERT INTO item VALUES (40, 4), (50, 5)', 'phantom'],
  ['UPDATE item SET qty = 9 WHERE id = 10', 'phantom'],
])('%s between two reads shows as one %s, unless there is a snapshot', (write, kind) => {
  expect(anomalies('READ COMMITTED', [READ, `B: ${write}`, READ])).toEqual([[kind, 4, 3]]);
  expect(anomalies('REPEATABLE READ', [READ, `B: ${write}`, READ])).toEqual([]);
});

test('a locking read sees the phantom that the snapshot hid', () => {
  const steps = [
    READ,
    'B: INSERT INTO item VALUES (40, 4)',
    'A: SELECT COUNT(*) FROM item WHERE qty >= 2 FOR UPDATE',
  ];
  expect(anomalies('REPEATABLE READ', steps)).toEqual([['phantom', 4, 3]]);
});

test.each([
  ["the session's own write", [READ, 'A: DELETE FROM item WHERE id = 20', READ]],
  ['a new transaction', [READ, 'B: DELETE FROM item WHERE id = 20', 'A: COMMIT', READ]],
  ['another question', [READ, 'B: INSERT INTO item VALUES (40, 0)', 'A: SELECT * FROM item']],
  [
    'a column that was not read',
    ['A: SELECT id FROM item', 'B: UPDATE item SET qty = 0', 'A: SELECT * FROM item'],
  ],
])('%s is no anomaly', (_, steps) => {
  expect(anomalies('READ COMMITTED', steps)).toEqual([]);
});
