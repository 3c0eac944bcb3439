/** The kinds of lock that a real server takes for a question, over many values. */
import { randomBytes } from 'node:crypto';
import { Fault } from '../../../src/live';
import type { Connection } from '../../../src/live/connect/connection';
import { analyseTables, createScratch, dropScratch } from '../../../src/live/play/scratch';
import type { Taken } from '../../../test/conformance/large-tables';
import type { Random } from '../random';
import { Binder } from './binding';
import { insertOf, populate, ROWS } from './population';
import type { Question } from './question';

const RUNS = 60;

/** A statement that scans one table for each row of another gets fewer runs. */
const PATIENCE_MS = 10_000;

export interface Observation extends Taken {
  /** Each plan that the server chose, as its tables and their indexes. */
  readonly plans: readonly string[];
}

/** The rows of `data_locks` that are alike. */
interface Group {
  readonly table: string;
  /** `table|index|mode` */
  readonly kind: string;
  readonly isOnSupremum: boolean;
  readonly count: number;
}

interface Run {
  readonly plan: string | undefined;
  readonly failed: boolean;
  readonly groups: readonly Group[];
}

/** Undefined if the server refuses the tables or the statement. */
export async function observe(
  connection: Connection,
  question: Question,
  random: Random,
): Promise<Observation | undefined> {
  const database = `locklens_fuzz_${randomBytes(8).toString('hex')}`;
  await createScratch(connection, database);
  try {
    await connection.rows(`USE ${database}`);
    await connection.rows(`SET SESSION TRANSACTION ISOLATION LEVEL ${question.isolation}`);
    const population = populate(random, question.tables, question.hasForeignKeys);
    for (const definition of question.definitions)
      await connection.rows(`${definition} STATS_AUTO_RECALC = 0`);
    for (const [table, rows] of population) await connection.rows(insertOf(table, rows));
    await analyseTables(connection, database);
    const binder = new Binder(question, population, random);
    const runs: Run[] = [];
    const deadline = performance.now() + PATIENCE_MS;
    while (runs.length < RUNS && performance.now() < deadline)
      runs.push(await run(connection, binder.next()));
    return summaryOf(runs);
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  } finally {
    await dropScratch(connection, database);
  }
}

const isRefusal = (error: unknown): boolean => error instanceof Fault && error.kind === 'statement';

const LOCKS = `
  SELECT object_name, COALESCE(index_name, ''), lock_mode, lock_data <=> 'supremum pseudo-record', COUNT(*)
  FROM performance_schema.data_locks WHERE object_schema = DATABASE() GROUP BY 1, 2, 3, 4`;

async function run(connection: Connection, sql: string): Promise<Run> {
  const plan = await planOf(connection, sql);
  await connection.rows('BEGIN');
  const failed = await connection.rows(sql).then(
    () => false,
    (error: unknown) => isRefusal(error) || Promise.reject(error),
  );
  const rows = await connection.rows(LOCKS);
  await connection.rows('ROLLBACK');
  const groups = rows.map(([table, index, mode, onSupremum, count]) => ({
    table: table ?? '',
    kind: `${table}|${index}|${mode}`,
    isOnSupremum: onSupremum === '1',
    count: Number(count),
  }));
  return { plan, failed, groups };
}

/** Undefined where the server sees, while it plans, that no row can match. */
async function planOf(connection: Connection, sql: string): Promise<string | undefined> {
  const rows = await connection.records(`EXPLAIN FORMAT=TRADITIONAL ${sql}`);
  if (rows.some(({ Extra }) => /impossible|no matching/i.test(Extra ?? ''))) return undefined;
  return rows.map(({ table, key }) => `${table} by ${key}`).join(', ');
}

function summaryOf(runs: readonly Run[]): Observation {
  const groups = runs.flatMap((run) => run.groups).sort((a, b) => a.count - b.count);
  const tables = [...new Set(groups.map(({ table }) => table))];
  return {
    most: new Map(groups.filter(({ isOnSupremum }) => !isOnSupremum).map(({ kind, count }) => [kind, count])),
    suprema: [...new Set(groups.filter(({ isOnSupremum }) => isOnSupremum).map(({ kind }) => kind))],
    wholeTables: tables.filter((table) => isLockedWhole(table, runs)),
    plans: [...new Set(runs.flatMap(({ plan }) => plan ?? []))],
  };
}

/** Another use of the table may have locked a few of its records first, in another mode. */
const NEARLY_ALL = ROWS - 10;

/** In each run that gets as far as its records, and does not fail halfway. */
function isLockedWhole(name: string, runs: readonly Run[]): boolean {
  const coversRecords = ({ table, kind, isOnSupremum }: Group): boolean =>
    table === name && !isOnSupremum && /[^|]\|[SX](,REC_NOT_GAP)?$/.test(kind);
  const locksAll = ({ groups }: Run): boolean =>
    groups.some((group) => coversRecords(group) && group.count >= NEARLY_ALL);
  return (
    runs.some(locksAll) && runs.every((run) => run.failed || !run.groups.some(coversRecords) || locksAll(run))
  );
}
