/** Made-up projects of any size. No two statements have the same text, so a cache cannot flatter a figure. */
import { Random } from '../fuzz/random';

const lines = (count: number, make: (n: number) => string): string =>
  Array.from({ length: count }, (_, n) => `${make(n)}\n`).join('');

/** Four tables in five refer to the one before them. */
const parentOf = (table: number): number => (table % 5 === 0 ? table : table - 1);

export function table(n: number): string {
  const reference = parentOf(n) === n ? '' : `,\n  FOREIGN KEY (owner_id) REFERENCES t${parentOf(n)} (id)`;
  return `CREATE TABLE t${n} (
  id BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
  owner_id BIGINT NOT NULL,
  code VARCHAR(40) NOT NULL,
  status ENUM('new', 'busy', 'done') NOT NULL DEFAULT 'new',
  amount DECIMAL(12, 2) NOT NULL DEFAULT 0,
  note VARCHAR(200),
  created_at DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
  UNIQUE KEY uk_code (code),
  KEY idx_owner (owner_id),
  KEY idx_queue (status, created_at)${reference}
);`;
}

export const schema = (tables: number): string => lines(tables, table);

type Shape = (table: string, parent: string, n: number) => string;

const READS: readonly Shape[] = [
  (t, _, n) => `SELECT id, code, amount + ${n} FROM ${t} WHERE id = ?`,
  (t, _, n) => `SELECT * FROM ${t} WHERE code = ? AND amount > ${n}`,
  (t, _, n) => `SELECT * FROM ${t} WHERE owner_id = ? ORDER BY id DESC LIMIT ${n + 1}`,
  (t, _, n) => `SELECT status, COUNT(*) FROM ${t} WHERE amount > ${n} GROUP BY status`,
  (t, p, n) => `SELECT c.code, p.code FROM ${t} c JOIN ${p} p ON p.id = c.owner_id WHERE c.amount < ${n}`,
];

const LOCKING: readonly Shape[] = [
  (t, _, n) => `SELECT amount + ${n} FROM ${t} WHERE id = ? FOR UPDATE`,
  (t, _, n) => `SELECT amount - ${n} FROM ${t} WHERE code = ? FOR SHARE`,
  (t, _, n) => `UPDATE ${t} SET amount = amount + ${n} WHERE id = ?`,
  (t, _, n) => `UPDATE ${t} SET status = 'done', note = 'n${n}' WHERE code = ?`,
  (t, _, n) => `INSERT INTO ${t} (owner_id, code, amount) VALUES (?, ?, ${n})`,
  (t, _, n) => `DELETE FROM ${t} WHERE id = ? AND amount < ${n}`,
  (t, _, n) => `UPDATE ${t} SET amount = ${n} WHERE owner_id = ? AND note IS NULL`,
  (t, _, n) => `INSERT INTO ${t} (owner_id, code) VALUES (?, ?) ON DUPLICATE KEY UPDATE amount = ${n}`,
  (t, _, n) =>
    `SELECT id FROM ${t} WHERE status = 'new' ORDER BY created_at LIMIT ${n + 1} FOR UPDATE SKIP LOCKED`,
  (t, _, n) => `UPDATE ${t} SET amount = ${n} WHERE note = ?`,
];

const statement = (target: number, n: number, random: Random): string =>
  `${random.pick([...READS, ...LOCKING])(`t${target}`, `t${parentOf(target)}`, n)};`;

/** Two in three lock something. */
export function statements(count: number, tables: number): string {
  const random = new Random('statements');
  return lines(count, (n) => statement(random.between(0, tables - 1), n, random));
}

/** Each takes five tables at random. `unruly` is the percentage that don't take them in one agreed order. */
export function transactions(count: number, tables: number, unruly: number): string {
  const random = new Random('transactions');
  const all = Array.from({ length: tables }, (_, n) => n);
  return lines(count, (n) => {
    const targets = random.sample(all, 5);
    if (!random.percent(unruly)) targets.sort((a, b) => a - b);
    const body = targets.map((target, step) => statement(target, 5 * n + step, random));
    return ['BEGIN;', ...body, 'COMMIT;'].join('\n');
  });
}

/** Each fifth makes a table, and the others add a column to it. */
export const migration = (n: number): string =>
  n % 5 === 0 ? table(n / 5) : `ALTER TABLE t${Math.floor(n / 5)} ADD COLUMN c${n} INT, ADD KEY (c${n});`;

export const ROWS_PER_INSERT = 1000;

export function insertOfRows(first: number): string {
  const row = (id: number): string =>
    `(${id},${id % 97},'code-${id}','new',${id % 1000}.50,'it''s row ${id}','2024-01-01')`;
  return `INSERT INTO t0 VALUES ${Array.from({ length: ROWS_PER_INSERT }, (_, n) => row(first + n + 1)).join()};`;
}

export const fullScan = (rows: number): string =>
  `${table(0)}\n${lines(rows / ROWS_PER_INSERT, (n) => insertOfRows(n * ROWS_PER_INSERT))}` +
  `-- session A\nBEGIN;\nUPDATE t0 SET amount = 0 WHERE note = 'none';\n`;
