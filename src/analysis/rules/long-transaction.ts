import type { Span } from '../../sql';
import type { Answer } from '../answer';
import { takesRowLocks, transactionsOf } from '../transactions';
import { code, say, type Prose } from '../wording/prose';
import { callsOf } from '../script/calls';
import { placeOfUse, rulesOut } from '../script/script';
import type { Rule } from './rule';

export const longTransaction: Rule = {
  name: 'long-transaction',
  severity: 'information',
  summary: 'Locks are held across a sleep or a network call.',
  description: `Whoever needs one of the rows waits for as long as the pause lasts. The rule knows \`SLEEP()\` in SQL, and the
sleeps and HTTP clients of the common libraries in application code.`,
  example: `CREATE TABLE wallet (id INT PRIMARY KEY, balance INT);
BEGIN;
UPDATE wallet SET balance = 0 WHERE id = ?;
DO SLEEP(5);
COMMIT;`,

  *check({ performances }) {
    for (const statements of performances.flatMap(transactionsOf)) {
      for (const { answer, span, what, earlier } of pausesIn(statements)) {
        const locker = earlier.find((each) => takesRowLocks(each) && !rulesOut(each.unit, span));
        if (!locker) continue;
        yield {
          answer,
          span,
          message: say`The locks taken on line ${String(locker.unit.line)} are held during ${what}, and whoever needs them waits as long.`,
          help: say`Do this before the transaction or after its commit.`,
          related: [{ ...locker.place, message: say`The transaction takes locks here.` }],
        };
        break;
      }
    }
  },
};

interface Pause {
  readonly answer: Answer;
  readonly span: Span;
  readonly what: Prose;
  readonly earlier: readonly Answer[];
}

function* pausesIn(statements: readonly Answer[]): Generator<Pause> {
  for (const [position, answer] of statements.entries()) {
    for (const { span } of callsOf(answer, /sleep/)) {
      yield {
        answer,
        span: answer.unit.locate(span),
        what: say`this sleep`,
        earlier: statements.slice(0, position),
      };
    }
  }
  for (const { span, kind, callee } of statements[0]?.performance.script.transaction?.pauses ?? []) {
    const earlier = statements.filter(({ unit }) => placeOfUse(unit).start < span.start);
    const answer = earlier.at(-1);
    if (answer)
      yield {
        answer,
        span,
        what: say`${kind === 'sleep' ? 'the sleep in' : 'the network call'} ${code(callee)}`,
        earlier,
      };
  }
}
