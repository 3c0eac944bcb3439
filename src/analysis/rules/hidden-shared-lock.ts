import type { Answer } from '../answer';
import { code, say } from '../wording/prose';
import { lockingReads } from './locking-reads';
import type { Rule } from './rule';

export const hiddenSharedLock: Rule = {
  name: 'hidden-shared-lock',
  severity: 'information',
  summary: 'A write locks rows that it only seems to read.',
  description: `The \`SELECT\` of an \`INSERT … SELECT\`, and a subquery in an \`UPDATE\` or \`DELETE\`, take shared locks on what
they read, so that the statement would have the same effect if it were replayed from the binary log.`,
  example: `CREATE TABLE orders (id INT PRIMARY KEY, user_id INT, total INT, KEY idx_user (user_id));
CREATE TABLE archive (id INT PRIMARY KEY, user_id INT, total INT);
INSERT INTO archive SELECT * FROM orders WHERE user_id = ?;`,

  *check(document) {
    const told = new Set<Answer>();
    for (const { answer, forecast, read } of lockingReads(document)) {
      const { intent, role, span, table } = read.access.source;
      const isHidden =
        intent.kind === 'feeds-write' && (role === 'subquery' || !('targets' in forecast.resolved));
      if (!isHidden || read.whole || told.has(answer)) continue;
      told.add(answer);
      yield {
        answer,
        span: answer.unit.locate(span),
        message: say`Takes shared locks on the rows that it reads in ${code(table.name)}, so their writers wait.`,
        help: say`If a snapshot is enough, read them with a plain ${code('SELECT')} first${intent.snapshotWithoutGapLocks ? ', or use READ COMMITTED' : ''}.`,
      };
    }
  },
};
