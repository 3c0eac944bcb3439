/** The deadlocks of a server's log. */
import type { JSX } from 'preact';
import type { Cycle, DeadlockLog, LoggedDeadlock, LoggedTransaction, Party } from '../../analysis';
import { Fold, LineLink } from '../parts/controls';
import { amount, Paragraphs, Words } from '../parts/text';
import { CycleView } from './cycle';
import { Empty } from './empty';

export function LogView({
  log: { deadlocks, problem },
  root,
}: {
  log: DeadlockLog;
  root?: string;
}): JSX.Element {
  if (deadlocks.length === 0) return <Empty title="No deadlock in this text" message={problem} />;
  const times = new Map<number, number>();
  deadlocks.forEach(({ repeats }, position) =>
    times.set(repeats ?? position, (times.get(repeats ?? position) ?? 0) + 1),
  );
  return (
    <main class="report">
      <h1>
        {amount(deadlocks.length, 'deadlock')} in the log
        {times.size < deadlocks.length && `, of ${amount(times.size, 'kind')}`}
      </h1>
      {deadlocks.map(
        (deadlock, position) =>
          times.has(position) && (
            <Logged deadlock={deadlock} position={position} times={times.get(position) ?? 1} root={root} />
          ),
      )}
    </main>
  );
}

/** In the order of their waits, as far as the log tells it. */
function cycleOf({ transactions, victim }: LoggedDeadlock): Cycle {
  const chain: LoggedTransaction[] = [];
  for (let next = transactions[0]; next && !chain.includes(next);) {
    chain.push(next);
    next = transactions.find(({ number }) => number === chain.at(-1)?.blockedBy);
  }
  const partyOf = ({
    number,
    sql,
    holds: [held],
    waitsFor,
    sources: [source],
  }: LoggedTransaction): Party => ({
    name: String(number),
    isVictim: number === victim,
    holds: held && {
      lock: held.description,
      isQueued: held.queued,
      sql: source?.heldSince?.sql,
      at: source?.heldSince,
      isGuess: true,
    },
    needs: { lock: waitsFor?.description ?? ['a lock that the log does not show'], sql, at: source },
  });
  return { parties: [...new Set([...chain, ...transactions])].map(partyOf) };
}

function Logged(props: {
  deadlock: LoggedDeadlock;
  position: number;
  times: number;
  root?: string;
}): JSX.Element {
  const { deadlock, position, times, root } = props;
  const { pattern, time, line, transactions, notes } = deadlock;
  return (
    <article>
      <h2>{pattern.headline}</h2>
      <p class="facts">
        <span>line {line} of the log</span>
        {time && <span>{time}</span>}
        {times > 1 && <strong>seen {amount(times, 'time')}</strong>}
      </p>
      <Paragraphs of={[pattern.cause]} />
      <CycleView cycle={cycleOf(deadlock)} noun="Transaction" root={root} />
      {pattern.remedies.length > 0 && (
        <>
          <h3>What helps</h3>
          <ul>
            {pattern.remedies.map((remedy) => (
              <li>
                <Words prose={remedy} />
              </li>
            ))}
          </ul>
        </>
      )}
      {notes.length > 0 && (
        <div class="notes">
          <Paragraphs of={notes} />
        </div>
      )}
      <Fold name={`logged-${position}`} title="Each transaction in full">
        {transactions.map((transaction) => (
          <Story transaction={transaction} root={root} />
        ))}
      </Fold>
    </article>
  );
}

function Story({ transaction, root }: { transaction: LoggedTransaction; root?: string }): JSX.Element {
  const { number, id, thread, activeSeconds, story, sources } = transaction;
  return (
    <>
      <h3>Transaction {number}</h3>
      <p class="facts">
        {id && <span>id {id}</span>}
        {thread !== undefined && <span>connection {thread}</span>}
        {activeSeconds !== undefined && <span>active for {activeSeconds} s</span>}
      </p>
      <Paragraphs of={story} />
      {sources.length > 0 && (
        <p class="facts">
          May come from{' '}
          {sources.map((source) => (
            <LineLink to={source} root={root} />
          ))}
        </p>
      )}
    </>
  );
}
