import type { Call } from '../../sql';
import type { Answer } from '../answer';
import { quote } from '../script/script';
import { code, say } from '../wording/prose';
import { callsOf } from '../script/calls';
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
      if (script.kind !== 'sql') continue;
      for (const { answer, call, name } of answers.reduce(stillHeld, [])) {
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

interface Held {
  readonly answer: Answer;
  readonly call: Call;
  readonly name: string;
}

function stillHeld(before: Held[], answer: Answer): Held[] {
  let held = before;
  const isOwn = (lock: Held): boolean => lock.answer.unit.session === answer.unit.session;
  for (const call of callsOf(answer, /get_lock|release_lock|release_all_locks/)) {
    const [argument] = call.args;
    if (!argument) held = held.filter((lock) => !isOwn(lock));
    else if (call.name === 'release_lock') {
      const last = held.findLast((lock) => isOwn(lock) && mayBeSame(lock.call, call));
      held = held.filter((lock) => lock !== last);
    } else if (wasGranted(answer))
      held = [...held, { answer, call, name: quote(answer.unit, argument.span) }];
  }
  return held;
}

function mayBeSame({ args: [a] }: Call, { args: [b] }: Call): boolean {
  return a?.kind !== 'literal' || b?.kind !== 'literal' || a.value.toLowerCase() === b.value.toLowerCase();
}

function wasGranted({ turn, ending }: Answer): boolean {
  const { metadataLocks } = ending ?? turn.step;
  return (
    !turn.ranOnRows ||
    metadataLocks.some(
      ({ object, outcome }) => object.type === 'USER LEVEL LOCK' && /granted|held/.test(outcome),
    )
  );
}
