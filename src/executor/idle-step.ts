import type { Session } from './session';
import type { Result, Step } from './step';

const OK: Result = { outcome: 'ok' };
const NONE: readonly never[] = [];
const NO_CHANGES: Step['changes'] = new Map();

/** The step of a statement that was not run, because it is known to leave no trace. */
export const idleStep = (id: number, { name }: Session): Step => ({
  id,
  session: name,
  result: OK,
  locks: NONE,
  metadataLocks: NONE,
  resolved: undefined,
  inner: NONE,
  accesses: NONE,
  changes: NO_CHANGES,
  lockRequests: 0,
  anomalies: NONE,
  implicitCommit: false,
  definitions: NONE,
  alteration: undefined,
  madeUp: NONE,
  dependsOn: NONE,
  resumed: NONE,
});
