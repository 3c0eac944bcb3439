import { expect, test } from 'vitest';
import { play } from '../executor/play';

const rows = (count, make) => Array.from({ length: count }, (_, n) => `(${make(n + 1)})`).join(', ');

const setUp = `CREATE TABLE team (id INT PRIMARY KEY, size INT);
CREATE TABLE member (id INT PRIMARY KEY, team_id INT, age INT, KEY by_team (team_id));
INSERT INTO team VALUES ${rows(20, (n) => `${n}, ${n}`)};
INSERT INTO member VALUES ${rows(60, (n) => `${n}, ${1 + (n % 20)}, ${n}`)};`;

function planOf(sql) {
  const { accesses } = play([`A: ${sql}`], { setUp }).last;
  return accesses
    .map(
      ({ access: { source, path, rechecked } }) =>
        `${source.alias} ${rechecked ? 'rechecked' : (path.type ?? path.kind)}`,
    )
    .join(', ');
}

test.each([
  [
    'a const table is read first',
    'member m JOIN team t ON t.id = m.team_id WHERE t.id = 3',
    't const, m ref',
  ],
  [
    'one const table makes the next',
    'team t JOIN member m ON t.id = m.team_id WHERE m.id = 3',
    'm const, t const',
  ],
  [
    'STRAIGHT_JOIN keeps a table from being const',
    'member m STRAIGHT_JOIN team t ON t.id = 3',
    'm scan, t eq_ref',
  ],
  ['an outer join keeps its order', 'member m LEFT JOIN team t ON t.id = m.team_id', 'm scan, t eq_ref'],
  [
    'a condition that rejects NULL frees it',
    'member m LEFT JOIN team t ON t.id = m.team_id WHERE t.id = 3',
    't const, m ref',
  ],
  [
    'IN becomes a join',
    'team t WHERE id IN (SELECT team_id FROM member m WHERE m.id = 3)',
    'm const, t const',
  ],
  [
    'an inequality is searched anew for each row',
    'team t STRAIGHT_JOIN member m ON m.id < t.size',
    't scan, m rechecked',
  ],
  [
    'a contradiction reads nothing',
    'member m JOIN team t ON t.id = m.team_id WHERE t.id = 3 AND m.team_id = 4',
    '',
  ],
])('%s', (_, from, plan) => {
  expect(planOf(`SELECT * FROM ${from} FOR UPDATE`)).toBe(plan);
});
