import type { AccessPath } from '../../planner';
import { coversGap, isKept } from '../locks/groups';
import { code, say } from '../wording/prose';
import { lockingReads } from './locking-reads';
import type { Rule } from './rule';

export const openRangeLock: Rule = {
  name: 'open-range-lock',
  severity: 'information',
  summary: 'A range runs to the end of its index, so appends wait.',
  description: `A search with no upper bound, or one that starts from the top, locks the gap after the last record. With a
rising key, such as an auto-increment id or a time of creation, every new row goes into that gap.`,
  example: `CREATE TABLE events (id BIGINT AUTO_INCREMENT PRIMARY KEY, seen BOOL NOT NULL);
UPDATE events SET seen = TRUE WHERE id > ?;`,

  *check(document) {
    for (const { answer, forecast, read } of lockingReads(document)) {
      const { source, path, reasons } = read.access;
      if (read.whole || !isOpenEnded(path)) continue;
      const end = forecast.ordinaryLocks.find(
        (lock) => lock.source === source && lock.onSupremum && coversGap(lock) && isKept(lock),
      );
      if (!end?.index || (path.kind === 'scan' && reasons.unserved.length > 0)) continue;
      yield {
        answer,
        span: answer.unit.locate(reasons.served[0]?.span ?? source.span),
        message: say`Locks the gap after the last entry of ${code(end.index.name)}, so rows that are appended to ${code(source.table.name)} wait.`,
        help: say`Give the range an upper bound, or use READ COMMITTED, which locks no gaps.`,
      };
    }
  },
};

const isOpenEnded = (path: AccessPath): boolean =>
  path.kind === 'range'
    ? path.ranges.at(-1)?.end.key.length === 0
    : path.kind === 'scan' && path.direction === 'backward';
