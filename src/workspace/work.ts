import type { Stepwise } from '../analysis';

export interface Progress {
  activity: 'Listing files' | 'Reading the schema' | 'Analysing' | 'Searching for deadlocks';
  done: number;
  total?: number;
}

/** How a caller watches and stops long work. Stopped work rejects with the signal's reason. */
export interface Work {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

const TURN_MILLISECONDS = 8;
let turnStarted = 0;

const isTurnOver = (): boolean => Date.now() - turnStarted >= TURN_MILLISECONDS;

/** Call between small steps: it reports progress and lets other requests in, every few milliseconds. */
export async function breathe(work: Work, progress?: Progress): Promise<void> {
  if (isTurnOver()) {
    if (progress) work.onProgress?.(progress);
    await new Promise((resolve) => setImmediate(resolve));
    turnStarted = Date.now();
  }
  work.signal?.throwIfAborted();
}

/** Runs the steps of one file's analysis, and breathes between them. */
export async function inTurns<T>(steps: Stepwise<T>, work: Work): Promise<T> {
  work.signal?.throwIfAborted();
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (isTurnOver()) await breathe(work, { activity: 'Analysing', done: step.value, total: 1 });
  }
}

/** The work on one of several files, whose analysis is shown as a part of theirs. */
export const onFile = ({ signal, onProgress }: Work, position: number, total: number): Work => ({
  signal,
  onProgress: (own) =>
    onProgress?.(own.activity === 'Analysing' ? { ...own, done: position + own.done, total } : own),
});

/** A result that is computed once for all who ask. If the one who started it gives up, the next takes over. */
export class SharedResult<T> {
  private attempt?: { result: Promise<T>; signal?: AbortSignal };

  constructor(private readonly compute: (work: Work) => Promise<T>) {}

  async get(work: Work): Promise<T> {
    const attempt = (this.attempt ??= { result: this.compute(work), signal: work.signal });
    try {
      return await attempt.result;
    } catch (error) {
      if (this.attempt === attempt) this.forget();
      if (attempt.signal?.aborted && !work.signal?.aborted) return this.get(work);
      throw error;
    }
  }

  forget(): void {
    this.attempt = undefined;
  }
}
