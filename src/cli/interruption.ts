import { Failure } from './subcommand';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** While the work runs, Ctrl-C asks it to stop instead of ending the process. The signal's reason is a `Failure`. */
export async function holdingOffSignals<T>(
  message: string,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const interruption = new AbortController();
  const stop = (): void => interruption.abort(new Failure(message));
  for (const name of STOP_SIGNALS) process.on(name, stop);
  try {
    return await work(interruption.signal);
  } finally {
    for (const name of STOP_SIGNALS) process.off(name, stop);
  }
}
