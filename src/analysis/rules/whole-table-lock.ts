import { walk, type Statement } from '../../sql';
import { locksGaps } from '../settings';
import { scanCauseText } from '../wording/plan';
import { code, say } from '../wording/prose';
import { adviceFor, remediesFor, rootCause } from './remedies';
import { lockingReads } from './locking-reads';
import type { Rule } from './rule';

export const wholeTableLock: Rule = {
  name: 'whole-table-lock',
  severity: 'warning',
  summary: 'Every row of a table stays locked.',
  description: `InnoDB locks the records that it reads, not those that match. When no index serves the condition it reads
them all, and under REPEATABLE READ it keeps them all, with every gap. The finding names the cause: no index, a
function on the column, a string column compared with a number, a leading wildcard, a skipped leftmost column, an
\`OR\` or a hint. A statement with no \`WHERE\` at all is presumably meant so, and is only information.

The fixes add the missing index, quote the number, or turn \`DATE(column) = …\` into a range.`,
  example: `CREATE TABLE users (id INT PRIMARY KEY, nickname VARCHAR(40), credit INT);
UPDATE users SET credit = 0 WHERE nickname = ?;`,

  *check(document) {
    for (const { answer, read } of lockingReads(document)) {
      const { access } = read;
      const { chosen } = access.reasons;
      if (!read.whole || chosen.kind !== 'scan') continue;
      const cause = rootCause(chosen.cause);
      const [gaps, writes] = locksGaps(answer.isolation)
        ? [' and gap', 'every write to it waits']
        : ['', 'every change to them waits'];
      yield {
        answer,
        span: answer.unit.locate(cause.kind === 'no-where' ? access.source.span : cause.span),
        severity: hasWhere(answer.statement) ? undefined : 'information',
        message: say`Locks every row${gaps} of ${code(access.source.table.name)}, so ${writes}: ${scanCauseText(answer.unit, chosen.cause)}.`,
        help: adviceFor(answer, access),
        remedies: () => remediesFor(answer, access),
      };
    }
  },
};

function hasWhere(statement: Statement | undefined): boolean {
  let found = false;
  if (statement) walk(statement, (node) => !(found ||= 'where' in node && node.where !== undefined));
  return found;
}
