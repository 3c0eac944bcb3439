import { code, say } from '../wording/prose';
import { deadlocksBy, lineOf, searchOf } from './deadlocking';
import type { Rule } from './rule';

export const gapThenInsert: Rule = {
  name: 'gap-then-insert',
  severity: 'warning',
  summary: 'A transaction locks a row that may be absent and then inserts it, so two copies deadlock.',
  description: `A search that finds nothing locks the gap where the row would be. Gap locks don't exclude each other, so two
transactions can both hold that gap, even for different keys. Each one's insert then waits for the other's lock.

There is no automatic fix, because each cure changes what the code does: insert first and handle the duplicate,
use \`INSERT … ON DUPLICATE KEY UPDATE\`, lock a row that always exists first, or use READ COMMITTED.`,
  example: `CREATE TABLE profile (id INT AUTO_INCREMENT PRIMARY KEY, user_id INT NOT NULL, UNIQUE KEY uk_user (user_id));
BEGIN;
SELECT id FROM profile WHERE user_id = :user FOR UPDATE;
INSERT INTO profile (user_id) VALUES (:user);
COMMIT;`,

  prepare: searchOf,
  *check(document) {
    for (const { own, other, isCopy, subject, observation } of deadlocksBy('gap-then-insert', document)) {
      const who = isCopy
        ? 'Two copies of this transaction can deadlock'
        : `Can deadlock with line ${lineOf(other.waits)}`;
      yield {
        ...observation,
        message: say`${who}: line ${lineOf(own.holds)} locks a gap in ${subject} that both can hold at once, and then each waits for the other to insert there.`,
        help: say`Insert first, with ${code('ON DUPLICATE KEY UPDATE')} if the row may exist, or lock a row that always exists, or use READ COMMITTED.`,
      };
    }
  },
};
