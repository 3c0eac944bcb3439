/** What the deadlock search found. */
import type { JSX } from 'preact';
import type { Claim, Cycle, DeadlockSearch, FoundDeadlock } from '../../analysis';
import { useEditor } from '../host';
import { CopyButton, Fold, Scroller } from '../parts/controls';
import { amount, proseOf, Sql, Words } from '../parts/text';
import { CycleView } from './cycle';
import { Outcome } from './verdict';

export function SearchView({
  search: { deadlocks, summary },
  root,
}: {
  search: DeadlockSearch;
  root?: string;
}): JSX.Element {
  return (
    <main class="report">
      <h1>{deadlocks.length > 0 ? `${amount(deadlocks.length, 'deadlock')} found` : 'No deadlock found'}</h1>
      <p class="muted">{summary}</p>
      {deadlocks.map((deadlock, position) => (
        <Found deadlock={deadlock} position={position} root={root} />
      ))}
    </main>
  );
}

function cycleOf({ cycle, victim }: FoundDeadlock): Cycle {
  type Entry = FoundDeadlock['cycle'][number];
  const claimOf = (entry: Entry | undefined): Claim | undefined =>
    entry && { lock: proseOf(entry.lock), sql: entry.sql, at: entry };
  const waitOf = (name: string | undefined): Entry | undefined =>
    cycle.find(({ session, waitsFor }) => session === name && waitsFor);
  const waits: Entry[] = [];
  for (let wait = waitOf(cycle[0]?.session); wait && !waits.includes(wait); wait = waitOf(wait.waitsFor))
    waits.push(wait);
  return {
    parties: waits.map((wait) => ({
      name: wait.session,
      isVictim: wait.session === victim,
      holds: claimOf(cycle.find(({ session, waitsFor }) => session === wait.session && !waitsFor)),
      needs: claimOf(wait),
    })),
  };
}

function Found({
  deadlock,
  position,
  root,
}: {
  deadlock: FoundDeadlock;
  position: number;
  root?: string;
}): JSX.Element {
  const editor = useEditor();
  const { headline, rule, withinStatement, remedies, scenario } = deadlock;
  return (
    <article>
      <h2>
        {headline} <span class="muted small">{rule}</span>
      </h2>
      {withinStatement && (
        <p>It needs a switch in the middle of a statement, so no order of steps can force it.</p>
      )}
      <CycleView cycle={cycleOf(deadlock)} noun="Session" root={root} />
      {remedies.length > 0 && <h3>What helps</h3>}
      {remedies.map(({ advice, works }) => (
        <p class="verdict">
          <Outcome ending={works ? 'passes' : 'deadlock'} label={works ? 'works' : 'no help'} />
          <span>
            <Words prose={proseOf(advice)} />
          </span>
        </p>
      ))}
      {editor && (
        <p>
          <button
            class="button primary"
            onClick={() => editor.send({ type: 'openScenario', text: scenario })}
          >
            Step through it
          </button>
        </p>
      )}
      <Fold name={`witness-${position}`} title="The scenario, for a real server">
        <Scroller label={`Scenario ${position + 1}`}>
          <pre>
            <Sql text={scenario} />
          </pre>
        </Scroller>
        <p>
          <CopyButton label="Copy" text={scenario} />
        </p>
      </Fold>
    </article>
  );
}
