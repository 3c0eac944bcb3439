/** GET_LOCK and its kin. A named lock belongs to the connection, outlives transactions, and counts its takings. */
import type { Task } from '../../innodb';
import { ServerError } from '../../sql';
import { BIGINT, convert, printCell, type TypedValue } from '../../values';
import type { Execution } from '../execution';
import type { MetadataObject } from './metadata-modes';

const MAX_NAME_LENGTH = 64;

/** Any timeout but zero waits until the lock is free, or until the session's next statement. */
export function* getLock([name, timeout]: readonly TypedValue[], execution: Execution): Task<number> {
  const { metadata } = execution.instance;
  const request = execution.request(lockNamed(name, execution), 'EXCLUSIVE', 'explicit');
  const seconds = timeout && convert(timeout.value, timeout.type, BIGINT);
  if (!seconds) return Number(metadata.tryAcquire(request));
  try {
    yield* metadata.acquire(request);
    return 1;
  } catch (error) {
    // Unlike other deadlocks this one rolls nothing back, as that would free no named lock.
    if (error instanceof ServerError && error.code === 1213)
      throw new ServerError(3058, 'Deadlock found when trying to get user-level lock');
    throw error;
  }
}

/** 1 if released, 0 if another session holds it, NULL if nobody does. */
export function releaseLock(name: TypedValue | undefined, execution: Execution): number | null {
  const { metadata } = execution.instance;
  const lock = metadata.holdersOf(lockNamed(name, execution)).at(-1);
  if (!lock) return null;
  if (lock.session !== execution.connection.name) return 0;
  metadata.release(lock);
  return 1;
}

export function releaseAllLocks({ instance, connection }: Execution): number {
  return instance.metadata.releaseExplicit(
    connection.name,
    ({ object }) => object.type === 'USER LEVEL LOCK',
  );
}

export function holderOfLock(name: TypedValue | undefined, execution: Execution): string | undefined {
  return execution.instance.metadata.holdersOf(lockNamed(name, execution))[0]?.session;
}

function lockNamed(name: TypedValue | undefined, { instance }: Execution): MetadataObject {
  const text = (name && printCell(name.value, name.type)) ?? '';
  if (text === '' && !instance.world) throw new ServerError(3057, 'Incorrect user-level lock name');
  if ([...text].length > MAX_NAME_LENGTH)
    throw new ServerError(4163, `User-level lock name '${text}' is too long`);
  return { type: 'USER LEVEL LOCK', name: text.toLowerCase() };
}
