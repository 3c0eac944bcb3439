/** Plays a scenario's statements on sessions that are ready for them. */
import type { Connection } from '../connect/connection';
import { Fault } from '../fault';
import type { Monitor } from './monitor';
import { placeOf, type ScenarioStatement, type Step } from './scenario';
import type { Run, Session } from './session';
import { Settling } from './settling';
import { lockLines, type PlayedStep, type Result, type Transcript } from './transcript';

export interface Stage {
  control: Connection;
  monitor: Monitor;
  signal: AbortSignal | undefined;
}

function resultOf(run: Run): Result | undefined {
  if (run.failure) throw run.failure;
  return run.result;
}

export async function playSetup(
  setup: readonly ScenarioStatement[],
  session: Session,
  { signal }: Stage,
): Promise<void> {
  for (const statement of setup) {
    signal?.throwIfAborted();
    const run = session.start(statement.sql);
    await untilAborted(run.ended, signal);
    const result = resultOf(run);
    if (result?.outcome !== 'ok')
      throw new Fault(
        'scenario',
        `The set-up fails on ${placeOf(statement)}: ${result?.reason}`,
        result?.errorCode,
      );
  }
  await session.connection.rows('COMMIT');
}

async function untilAborted(work: Promise<void>, signal: AbortSignal | undefined): Promise<void> {
  await new Promise<void>((resolve) => {
    const stop = (): void => {
      signal?.removeEventListener('abort', stop);
      resolve();
    };
    signal?.addEventListener('abort', stop);
    void work.then(stop);
  });
  signal?.throwIfAborted();
}

export async function playSteps(
  steps: readonly Step[],
  sessions: ReadonlyMap<string, Session>,
  { control, monitor, signal }: Stage,
): Promise<Transcript> {
  const settling = new Settling(monitor, sessions, signal);

  async function play(step: Step, session: Session): Promise<PlayedStep> {
    const waiters = [...sessions].flatMap(([name, { running }]) => (running ? [{ name, running }] : []));
    if (session.running) {
      await session.interrupt(control);
      await settling.settle();
    }
    const run = session.start(step.sql);
    const locks = lockLines(await settling.settle());
    const resumed = waiters.flatMap(({ name, running }) => {
      const result = resultOf(running);
      return result ? [{ session: name, result }] : [];
    });
    return { ...step, result: resultOf(run) ?? { outcome: 'waits' }, resumed, locks };
  }

  const transcript: Transcript = [];
  for (const step of steps) {
    const session = sessions.get(step.session);
    if (session) transcript.push(await play(step, session));
  }
  return transcript;
}

/** EXPLAIN on the rows of the set-up, each table as "name access-type index (extra)". */
export async function planOf(sql: string, connection: Connection): Promise<string[]> {
  if (!/^(UPDATE|DELETE|(\(|SELECT|WITH|INSERT|REPLACE).*\bFROM)\b/is.test(sql)) return [];
  const rows = await connection.rows(`EXPLAIN FORMAT=TRADITIONAL ${sql}`).catch(() => []);
  return rows.map(([, , table, , type, , index, , , , , extra]) =>
    [table, type, index, extra && `(${extra})`].filter(Boolean).join(' '),
  );
}
