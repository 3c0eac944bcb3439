import { namedLocksAfter } from '../named-locks';
import { code, say } from '../wording/prose';
import type { Rule } from './rule';

export const namedLockNotReleased: Rule = {
  name: 'named-lock-not-released',
  severity: 'warning',
  summary: "A script's GET_LOCK outlives it.",
  description: `A named lock belongs to the connection, not to the transaction. Neither \`COMMIT\` nor \`ROLLBACK\` releases it,
and a pooled connection keeps it for its next user. A name that is taken twice has to be released twice. The rule
looks at SQL scripts only: application code usually releases the lock somewhere else.`,
  example: `SELECT GET_LOCK('nightly-report', 10);
BEGIN;
COMMIT;`,

  *check({ performances }) {
    for (const { script, answers } of performances) {
      const last = answers.at(-1);
      if (script.kind !== 'sql' || !last) continue;
      for (const { answer, call, name } of namedLocksAfter(last)) {
        yield {
          answer,
          span: answer.unit.locate(call.span),
          message: say`This lock is never released: a commit does not end it, so others wait for ${code(name)} until the connection closes.`,
          help: say`End with ${code(`RELEASE_LOCK(${name})`)}.`,
        };
      }
    }
  },
};
