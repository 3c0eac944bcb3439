import type { LockRule } from '../../innodb';
import type { Share } from '../deadlocks/cause';
import { earlyLockFor } from '../deadlocks/remedies';
import { code, say } from '../wording/prose';
import { deadlocksBy, lineOf, searchOf } from './deadlocking';
import type { Remedy, Rule } from './rule';

const CHECKS: Partial<Record<LockRule, string>> = {
  'parent-check': 'foreign-key',
  'duplicate-check': 'duplicate-key',
};

export const sharedThenExclusive: Rule = {
  name: 'shared-then-exclusive',
  severity: 'warning',
  summary: 'A shared lock is later made exclusive, so two copies deadlock.',
  description: `Two transactions can share a row, and then neither can change it until the other ends. The shared lock is often
not written anywhere: inserting a child row takes one on its parent, an insert that meets a duplicate takes one on
that row, and under SERIALIZABLE so does a plain \`SELECT\`.

The fix takes the lock \`FOR UPDATE\` at the start.`,
  example: `CREATE TABLE wallet (id INT PRIMARY KEY, balance INT NOT NULL);
CREATE TABLE ledger (id INT AUTO_INCREMENT PRIMARY KEY, wallet_id INT NOT NULL,
  FOREIGN KEY (wallet_id) REFERENCES wallet (id));
BEGIN;
INSERT INTO ledger (wallet_id) VALUES (:id);
UPDATE wallet SET balance = balance + 1 WHERE id = :id;
COMMIT;`,

  prepare: searchOf,
  *check(document) {
    for (const { own, other, isCopy, subject, observation } of deadlocksBy(
      'shared-then-exclusive',
      document,
    )) {
      const who = isCopy
        ? 'Two copies of this transaction can deadlock'
        : `Can deadlock with line ${lineOf(other.waits)}`;
      const check = own.caused.kind === 'innodb' ? CHECKS[own.caused.blocking.rule] : undefined;
      yield {
        ...observation,
        message: say`${who}: ${check ? `the ${check} check of ` : ''}line ${lineOf(own.holds)} takes a shared lock on a row of ${subject}, and here it has to become exclusive.`,
        help:
          check === 'duplicate-key'
            ? say`Use ${code('ON DUPLICATE KEY UPDATE')}, which locks the existing row exclusively at once.`
            : say`Lock that row ${code('FOR UPDATE')}, or change it, ${check ? 'before' : 'already on'} line ${lineOf(own.holds)}.`,
        remedies: () => lockAtStart(own),
      };
    }
  },
};

function lockAtStart(share: Share): Remedy[] {
  const lock = earlyLockFor(share);
  const { answer } = share.holds;
  const title = 'Take the lock FOR UPDATE at the start';
  if (!lock) return [];
  return [
    'sql' in lock ? { kind: 'prepend', title, answer, ...lock } : { kind: 'rewrite', title, answer, ...lock },
  ];
}
