/** A scenario, with a line down the page for each connection. */
import type { JSX } from 'preact';
import type { OutlineEntry, Resumed, Row, TimelineStep } from '../../analysis';
import { Icon } from '../parts/controls';
import { itemAfterKey, useCurrentInView, useWidth } from '../parts/hooks';
import { amount, initialsOf, Sql } from '../parts/text';
import { endingText, Outcome } from './verdict';

export interface Step {
  position: number;
  entry: OutlineEntry;
  step: TimelineStep;
}

type Activity = 'idle' | 'open' | 'waiting';

/** With less room than this for each, the lines move to the margin and the statements share one column. */
const COLUMN_WIDTH = 170;
const MAX_ROWS_SHOWN = 4;

/** What each session is doing after each step. */
function activitiesOf(steps: readonly Step[]): Map<string, Activity>[] {
  const open = new Map<string, boolean>();
  let now = new Map<string, Activity>();
  return steps.map(({ entry, step }) => {
    now = new Map(now);
    for (const { session, outcome } of step.resumed)
      now.set(session, open.get(session) && outcome !== 'deadlock' ? 'open' : 'idle');
    open.set(step.session, step.inTransaction);
    return now.set(
      step.session,
      entry.outcome === 'waits' ? 'waiting' : step.inTransaction ? 'open' : 'idle',
    );
  });
}

export function Timeline(props: {
  steps: readonly Step[];
  position: number;
  onSelect(this: void, position: number): void;
}): JSX.Element {
  const { steps, position, onSelect } = props;
  const [frame, width] = useWidth<HTMLElement>();
  const list = useCurrentInView<HTMLOListElement>(position);
  const sessions = [...new Set(steps.map(({ step }) => step.session))];
  const activities = activitiesOf(steps);
  const current = steps.findIndex((step) => step.position === position);
  const isPacked = width < COLUMN_WIDTH * sessions.length;
  const onKeyDown = (event: KeyboardEvent): void => {
    const target = itemAfterKey(event, steps, current);
    if (target) onSelect(target.position);
  };
  return (
    <nav class={isPacked ? 'timeline packed' : 'timeline'} aria-label="Steps of the scenario" ref={frame}>
      <div class="timeline-head" aria-hidden="true">
        {sessions.map((session) => (
          <span>{isPacked ? [...session][0] : `Session ${session}`}</span>
        ))}
      </div>
      <ol class="plain" ref={list} onKeyDown={onKeyDown}>
        {steps.map((step, n) => (
          <li>
            <button
              class="step"
              aria-current={n === current}
              tabIndex={n === current ? 0 : -1}
              onClick={() => onSelect(step.position)}
            >
              {sessions.map((session) => (
                <span
                  class={`life from-${activities[n - 1]?.get(session) ?? 'idle'} to-${activities[n]?.get(session) ?? 'idle'}`}
                >
                  {(step.step.session === session ||
                    step.step.resumed.some((end) => end.session === session)) && <span class="dot" />}
                  {!isPacked && <Events step={step} of={[session]} />}
                </span>
              ))}
              {isPacked && <Events step={step} of={sessions} />}
            </button>
          </li>
        ))}
      </ol>
    </nav>
  );
}

function Events({ step: { entry, step }, of }: { step: Step; of: readonly string[] }): JSX.Element {
  const { session, otherLevel, anomalies, resumed } = step;
  return (
    <span class="events">
      {of.includes(session) && (
        <>
          <span>
            <span class="who">{session} </span>
            <Sql text={entry.sql} />
          </span>
          <span class="results">
            <Result entry={entry} step={step} />
            {anomalies.slice(0, 1).map(({ kind }) => (
              <span class="outcome caution">
                <Icon name="warning" /> {kind.replace(/-read$/, ' read')}
              </span>
            ))}
            {otherLevel && (
              <span class="elsewhere" title={`Under ${otherLevel.isolation}`}>
                {initialsOf(otherLevel.isolation)}: {endingText(otherLevel.outcome)}
              </span>
            )}
          </span>
        </>
      )}
      {resumed
        .filter((ending) => of.includes(ending.session))
        .map((ending) => (
          <span class="results resumption">
            <span class="who">{ending.session} </span>
            <Resumption ending={ending} />
          </span>
        ))}
    </span>
  );
}

function Result({
  entry: { outcome, errorCode },
  step: { rows, changed, waitsFor },
}: Omit<Step, 'position'>): JSX.Element | null {
  if (outcome === 'waits') return <Outcome ending="waits" label={`waits for ${waitsFor.join(', ')}`} />;
  if (outcome === 'deadlock') return <Outcome ending="deadlock" label="deadlock, rolled back" />;
  if (outcome !== 'ok')
    return <Outcome ending={outcome} label={errorCode ? `error ${errorCode}` : undefined} />;
  if (rows) return <Rows rows={rows} />;
  return changed === undefined ? null : <span class="muted">{amount(changed, 'row')} changed</span>;
}

function Resumption({ ending: { outcome, errorCode, rows } }: { ending: Resumed }): JSX.Element {
  if (outcome === 'ok')
    return (
      <>
        <Outcome ending="resumes" /> {rows && <Rows rows={rows} />}
      </>
    );
  const label =
    outcome === 'deadlock' ? 'deadlock, rolled back' : outcome === 'error' ? `error ${errorCode}` : undefined;
  return <Outcome ending={outcome} label={label} />;
}

function Rows({ rows }: { rows: readonly Row[] }): JSX.Element {
  if (rows.length === 0) return <span class="muted">no rows</span>;
  return (
    <>
      <span class="unseen">returns</span>
      {rows.slice(0, MAX_ROWS_SHOWN).map((row) => (
        <span class="row">{row.map((cell) => cell ?? 'NULL').join(', ')}</span>
      ))}
      {rows.length > MAX_ROWS_SHOWN && <span class="muted">and more</span>}
    </>
  );
}
