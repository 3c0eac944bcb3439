/** "Would this wait?" */
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Probe } from '../../analysis';
import { LineLink } from '../parts/controls';
import { Words } from '../parts/text';
import { Outcome } from './verdict';

export type Prober = (sql: string) => Promise<Probe | null>;

/** How long typing has to pause, in milliseconds. */
const PAUSE = 350;

/** The answer for `sql`, asked again whenever `prober` changes, as it does with each step and edit. */
export function useProbe(sql: string, prober: Prober | undefined): Probe | undefined {
  const [answer, setAnswer] = useState<{ sql: string; prober: Prober; probe: Probe | undefined }>();
  useEffect(() => {
    if (!prober || sql.trim() === '') return;
    let isCurrent = true;
    const show = (probe: Probe | null): void =>
      void (isCurrent && setAnswer({ sql, prober, probe: probe ?? undefined }));
    const fail = (error: Error): void => show({ verdicts: [{ outcome: 'unknown', why: [error.message] }] });
    const timer = setTimeout(() => void prober(sql).then(show, fail), answer?.sql === sql ? 0 : PAUSE);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [sql, prober]);
  return answer?.sql === sql && answer.prober === prober ? answer.probe : undefined;
}

export function ProbeView(props: {
  sql: string;
  probe: Probe | undefined;
  onInput(this: void, sql: string): void;
}): JSX.Element {
  const { sql, probe, onInput } = props;
  return (
    <section class="probe" aria-labelledby="probe-title">
      <h2 id="probe-title">
        <label for="probe">Would this wait?</label>
      </h2>
      <textarea
        id="probe"
        rows={1}
        spellcheck={false}
        placeholder="Type a second statement, or click a gap or a record"
        value={sql}
        onInput={({ currentTarget }) => onInput(currentTarget.value)}
      />
      <div role="status">
        {probe?.verdicts.map(({ when, outcome, why, takenAt }) => (
          <p class="verdict">
            <Outcome ending={outcome} />
            <span>
              {when && (
                <>
                  If <Words prose={when} />:{' '}
                </>
              )}
              <Words prose={why} /> {takenAt && <LineLink to={takenAt} />}
            </span>
          </p>
        ))}
        {probe?.note && (
          <p class="muted small">
            <Words prose={probe.note} />
          </p>
        )}
      </div>
    </section>
  );
}
