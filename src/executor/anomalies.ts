/** Names what a query saw of other transactions: dirty reads, non-repeatable reads and phantoms. */
import type { Table } from '../catalog';
import type { Key, LockEvent, Row, StoredRow, Transaction, Writer } from '../innodb';
import type { ResolvedSelect, TableSource } from '../resolver';
import type { Statement } from '../sql';
import type { Scope } from './scope';
import type { Anomaly } from './step';

interface Seen {
  readonly statement: number;
  readonly row: StoredRow;
  readonly columns: ReadonlySet<number>;
}

interface Answer {
  readonly statement: number;
  readonly rows: ReadonlyMap<string, StoredRow>;
}

/** What the queries of a session's transaction have returned so far. */
export class EarlierReads {
  readonly rows = new Map<string, Seen>();
  /** The last answer to each question: a FROM and a WHERE, and one of their tables. */
  readonly answers = new Map<string, Answer>();

  clear(): void {
    this.rows.clear();
    this.answers.clear();
  }
}

/** Who changed each row. A row that a query no longer returns cannot tell that itself. */
export class LastWriters {
  private readonly writers = new Map<string, Writer[]>();

  note(event: LockEvent): void {
    if (event.kind !== 'record' || event.rule !== 'modify') return;
    if (!event.index.clustered || event.key === 'supremum') return;
    const id = rowId(event.table, event.key);
    const writers = this.writers.get(id) ?? [];
    writers.push(event);
    this.writers.set(id, writers);
  }

  of(id: string): Writer | undefined {
    return this.writers.get(id)?.findLast(({ transaction }) => transaction.state !== 'rolled-back');
  }
}

/** One anomaly for each kind, table and cause. */
export function findAnomalies(resolved: ResolvedSelect, statement: Statement, scope: Scope): Anomaly[] {
  const { connection, instance, readers, id, mode } = scope.execution;
  const reader = connection.transactions.current;
  if (!reader || instance.world || mode === 'load') return [];
  const { earlierReads, transactions } = connection;
  const question = questionOf(statement, scope);
  const found: Anomaly[] = [];
  for (const [position, source] of resolved.sources.entries()) {
    const matched = [...readers]
      .flatMap(({ accesses }) => accesses)
      .flatMap(({ access, matched }) => (access.source === source ? matched : []));
    const rows = new Map(matched.map((row) => [rowId(row.table, row.key), row]));
    const asked = question && `${position} ${question}`;
    const earlier = asked ? earlierReads.answers.get(asked) : undefined;
    for (const [key, row] of rows) {
      const anomaly = anomalyIn(row, source, earlierReads.rows.get(key), earlier, reader);
      if (anomaly) found.push(anomaly);
      if (transactions.spansStatements)
        earlierReads.rows.set(key, { statement: id, row, columns: source.usedColumns });
    }
    if (earlier) found.push(...vanished(earlier, rows, instance.lastWriters, reader));
    if (asked && transactions.spansStatements) earlierReads.answers.set(asked, { statement: id, rows });
  }
  return [
    ...new Map(
      found.reverse().map((one) => [`${one.kind} ${one.table.id} ${one.causedBy.statement}`, one]),
    ).values(),
  ].reverse();
}

function anomalyIn(
  row: StoredRow,
  { usedColumns }: TableSource,
  seen: Seen | undefined,
  earlier: Answer | undefined,
  reader: Transaction,
): Anomaly | undefined {
  const { table, values, writer } = row;
  if (!writer || writer.transaction === reader) return undefined;
  const before = seen?.row.values;
  if (writer.transaction.state === 'active') return anomaly('dirty-read', table, before, values, writer);
  const differs = (position: number): boolean =>
    usedColumns.has(position) && before?.[position] !== values[position];
  if (seen && [...seen.columns].some(differs))
    return anomaly('non-repeatable-read', table, before, values, writer, seen.statement);
  if (earlier && !earlier.rows.has(rowId(table, row.key)))
    return anomaly('phantom', table, undefined, values, writer, earlier.statement);
  return undefined;
}

/** The rows that another transaction deleted, or changed so that they no longer match. */
function vanished(
  earlier: Answer,
  rows: ReadonlyMap<string, StoredRow>,
  lastWriters: LastWriters,
  reader: Transaction,
): Anomaly[] {
  return [...earlier.rows].flatMap(([id, { table, values, writer: seenWriter }]) => {
    const writer = rows.has(id) ? undefined : lastWriters.of(id);
    if (!writer || writer.transaction === reader || writer.statement === seenWriter?.statement) return [];
    const kind = writer.transaction.state === 'active' ? 'dirty-read' : 'non-repeatable-read';
    return [anomaly(kind, table, values, undefined, writer, earlier.statement)];
  });
}

/** Undefined where the same text need not mean the same rows: a LIMIT, SKIP LOCKED, a variable, the clock. */
function questionOf(statement: Statement, { sql, execution }: Scope): string | undefined {
  if (statement.kind !== 'select' || !statement.from || statement.limit || execution.madeUp.size > 0)
    return undefined;
  if (statement.locking.some(({ wait }) => wait === 'skip-locked')) return undefined;
  const text = sql.slice(statement.from.span.start, (statement.where ?? statement.from).span.end);
  return /(?<!\w)[@?]/.test(text) ? undefined : text.replace(/\s+/g, '').toLowerCase();
}

function anomaly(
  kind: Anomaly['kind'],
  table: Table,
  before: Row | undefined,
  now: Row | undefined,
  { transaction, statement }: Writer,
  firstRead?: number,
): Anomaly {
  return { kind, table, before, now, causedBy: { session: transaction.owner, statement }, firstRead };
}

function rowId(table: Table, key: Key): string {
  return `${table.id}\0${key.join('\0')}`;
}
