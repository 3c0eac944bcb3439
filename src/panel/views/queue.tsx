/** A metadata or named lock: who has it, and under them who waits, in order. */
import type { JSX } from 'preact';
import type { Queue } from '../../analysis';
import { LineLink } from '../parts/controls';
import { Words } from '../parts/text';

const STANDINGS = { held: 'holds', implicit: 'holds', waiting: 'waits for', released: 'released' };

export function QueueView({ queue: { on, requests } }: { queue: Queue }): JSX.Element {
  return (
    <div class="card">
      <div class="card-head">
        <span class="card-title">
          <span class="muted">queue for</span> <Words prose={on} />
        </span>
        <span class="muted small">above InnoDB</span>
      </div>
      {requests.length === 0 && <p class="muted">Nobody holds a lock on it.</p>}
      {[false, true].map((isWaiting) => {
        const row = requests.filter(({ state }) => (state === 'waiting') === isWaiting);
        return (
          row.length > 0 && (
            <ol class="plain queue">
              {row.map((request) => (
                <Request {...request} />
              ))}
            </ol>
          )
        );
      })}
    </div>
  );
}

function Request({ session, mode, state, takenAt }: Queue['requests'][number]): JSX.Element {
  return (
    <li class={state}>
      <span>
        {session !== undefined && <strong>{session} </strong>}
        {STANDINGS[state]}
      </span>
      <code>{mode}</code>
      {takenAt && <LineLink to={takenAt} />}
    </li>
  );
}
