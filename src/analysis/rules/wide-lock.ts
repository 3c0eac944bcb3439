import type { TableAccess } from '../../planner';
import type { Span } from '../../sql';
import { locksGaps } from '../settings';
import { conditionText, filtersOf, indexesOf, scanCauseText } from '../wording/plan';
import { code, listed, say, type Prose } from '../wording/prose';
import { columnsOf } from './index-advice';
import { adviceFor, remediesFor, rootCause } from './remedies';
import { lockingReads, type LockingRead } from './locking-reads';
import type { Rule } from './rule';

export const wideLock: Rule = {
  name: 'wide-lock',
  severity: 'information',
  summary: 'A statement locks more rows than it uses.',
  description: `Three things widen a lock short of the whole table:

- The index serves only part of the condition. Rows that fail the rest are locked all the same.
- \`ORDER BY … LIMIT\` has to sort, so every match is locked before the first few are picked. In a queue, workers
  that use \`SKIP LOCKED\` then find nothing to do.
- No index serves the condition, but the scan ends at a \`LIMIT\` or, under READ COMMITTED, lets go of each row
  that does not match. It still has to get the lock on each row first.

The fix adds an index with the equality columns first, then the range or the order.`,
  example: `CREATE TABLE users (id INT PRIMARY KEY, first_name VARCHAR(40), last_name VARCHAR(40), credit INT,
  KEY idx_first_name (first_name));
UPDATE users SET credit = 0 WHERE first_name = ? AND last_name = ?;`,

  *check(document) {
    for (const locking of lockingReads(document)) {
      const { answer, read } = locking;
      const found = read.whole
        ? undefined
        : (sortsBeforeLimit(locking) ?? scans(locking) ?? filtersLate(locking));
      if (!found) continue;
      const { access } = read;
      const span = answer.unit.locate(found.span);
      yield {
        answer,
        span,
        message: found.message,
        help: adviceFor(answer, access),
        remedies: () => remediesFor(answer, access),
      };
    }
  },
};

interface Widening {
  readonly span: Span;
  readonly message: Prose;
}

function sortsBeforeLimit({
  answer: { statement },
  read: { sorts, access },
}: LockingRead): Widening | undefined {
  const [term] = statement && 'orderBy' in statement && statement.limit ? statement.orderBy : [];
  if (!sorts || !term || findsKnownRows(access) || access.source.role === 'subquery') return undefined;
  const { intent, table } = access.source;
  const queue =
    intent.kind === 'clause' && intent.wait === 'skip-locked' ? say`, and other workers skip them all` : [];
  return {
    span: term.expression.span,
    message: say`Locks every matching row of ${code(table.name)} in spite of the ${code('LIMIT')}${queue}: no index gives this order, so they are sorted first.`,
  };
}

function scans({ answer, read }: LockingRead): Widening | undefined {
  const { reasons, source } = read.access;
  if (reasons.chosen.kind !== 'scan' || reasons.unserved.length === 0) return undefined;
  const cause = rootCause(reasons.chosen.cause);
  const table = code(source.table.name);
  const effect = read.releases
    ? say`Has to lock and release each row of ${table} in turn, and can wait for rows that it does not want`
    : say`Locks every row of ${table} that it passes on the way to its matches`;
  return {
    span: cause.kind === 'no-where' ? source.span : cause.span,
    message: say`${effect}: ${scanCauseText(answer.unit, reasons.chosen.cause)}.`,
  };
}

function filtersLate({ answer, read: { access } }: LockingRead): Widening | undefined {
  const { served, chosen, wanted } = access.reasons;
  const unserved = filtersOf(access);
  const [first] = unserved;
  if (!first || !locksGaps(answer.isolation) || !('columns' in chosen) || findsKnownRows(access))
    return undefined;
  if (columnsOf({ ...wanted, order: [] }).every((column) => chosen.columns.includes(column)))
    return undefined;
  const index = listed(indexesOf(access.path).map(({ name }) => code(name)));
  return {
    span: first.span,
    message: say`Locks every row of ${code(access.source.table.name)} with ${conditionText(answer.unit, served)}, whether or not ${conditionText(answer.unit, unserved)}: the index ${index} serves only that part.`,
  };
}

/** It looks up whole unique keys, so it locks no more rows than the statement names. */
function findsKnownRows({ reasons, path }: TableAccess): boolean {
  return (
    reasons.chosen.kind === 'unique-key' ||
    (path.kind === 'range' && path.ranges.every(({ kind }) => kind === 'unique'))
  );
}
