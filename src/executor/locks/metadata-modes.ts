/** What a metadata lock protects, as `performance_schema.metadata_locks` spells `OBJECT_TYPE`. */
export type MetadataObject =
  | { readonly type: 'GLOBAL' | 'COMMIT' | 'BACKUP LOCK' }
  | { readonly type: 'USER LEVEL LOCK'; readonly name: string }
  | { readonly type: 'TABLE'; readonly database?: string; readonly name: string }
  /** The server's "Waiting for table flush", which it does not list as a lock. */
  | { readonly type: 'TABLE FLUSH'; readonly database?: string; readonly name: string };

/** As `performance_schema.metadata_locks` spells `LOCK_TYPE`. */
export type MetadataMode =
  | 'INTENTION_EXCLUSIVE'
  | 'SHARED'
  | 'SHARED_HIGH_PRIO'
  | 'SHARED_READ'
  | 'SHARED_WRITE'
  | 'SHARED_UPGRADABLE'
  | 'SHARED_READ_ONLY'
  | 'SHARED_NO_WRITE'
  | 'SHARED_NO_READ_WRITE'
  | 'EXCLUSIVE';

/** Until when a lock is held. An explicit one stays until the session gives it back. */
export type MetadataDuration = 'statement' | 'transaction' | 'explicit';

export const GLOBAL: MetadataObject = { type: 'GLOBAL' };
export const COMMIT: MetadataObject = { type: 'COMMIT' };
export const BACKUP: MetadataObject = { type: 'BACKUP LOCK' };

/** Each pair is listed once, under the later of its two modes. */
const CONFLICTS: Record<MetadataMode, readonly MetadataMode[]> = {
  INTENTION_EXCLUSIVE: [],
  SHARED: ['INTENTION_EXCLUSIVE'],
  SHARED_HIGH_PRIO: [],
  SHARED_READ: [],
  SHARED_WRITE: [],
  SHARED_UPGRADABLE: ['SHARED_UPGRADABLE'],
  SHARED_READ_ONLY: ['SHARED_WRITE'],
  SHARED_NO_WRITE: ['SHARED_WRITE', 'SHARED_UPGRADABLE', 'SHARED_NO_WRITE'],
  SHARED_NO_READ_WRITE: [
    'SHARED_READ',
    'SHARED_WRITE',
    'SHARED_UPGRADABLE',
    'SHARED_READ_ONLY',
    'SHARED_NO_WRITE',
    'SHARED_NO_READ_WRITE',
  ],
  EXCLUSIVE: [],
};

const MODES = Object.keys(CONFLICTS) as MetadataMode[];

/** Whether two sessions cannot hold these modes on one object at once. */
export function metadataModesConflict(a: MetadataMode, b: MetadataMode): boolean {
  if (a === 'EXCLUSIVE' || b === 'EXCLUSIVE') return true;
  return CONFLICTS[a].includes(b) || CONFLICTS[b].includes(a);
}

/** The waiting requests that a request lets go first, besides an exclusive one. */
const GIVES_WAY_TO: Partial<Record<MetadataMode, readonly MetadataMode[]>> = {
  INTENTION_EXCLUSIVE: ['SHARED'],
  SHARED_READ: ['SHARED_NO_READ_WRITE'],
  SHARED_WRITE: ['SHARED_NO_WRITE', 'SHARED_NO_READ_WRITE'],
  SHARED_READ_ONLY: ['SHARED_WRITE', 'SHARED_NO_READ_WRITE'],
};

/**
 * The queue goes by priority, not by arrival, so that a stream of queries cannot starve DDL. This
 * is why everything piles up behind an ALTER that is itself only waiting.
 */
export function givesWayTo(request: MetadataMode, pending: MetadataMode): boolean {
  if (request === 'EXCLUSIVE' || request === 'SHARED_HIGH_PRIO') return false;
  return pending === 'EXCLUSIVE' || (GIVES_WAY_TO[request]?.includes(pending) ?? false);
}

/** A session that already keeps out all that a request would keep out need not queue for it. */
export function covers(held: MetadataMode, request: MetadataMode): boolean {
  return (
    held === request ||
    MODES.every((mode) => !metadataModesConflict(request, mode) || metadataModesConflict(held, mode))
  );
}

/** In a deadlock the lightest waiter loses: queries before named locks, and those before DDL. */
export function deadlockWeight(object: MetadataObject, mode: MetadataMode): number {
  if (object.type === 'USER LEVEL LOCK') return 1;
  const isHeavy = MODES.indexOf(mode) >= MODES.indexOf('SHARED_UPGRADABLE');
  return object.type === 'GLOBAL' || isHeavy ? 2 : 0;
}

export function objectKey(object: MetadataObject): string {
  switch (object.type) {
    case 'TABLE':
    case 'TABLE FLUSH':
      return `${object.type}\0${object.database ?? ''}\0${object.name}`;
    case 'USER LEVEL LOCK':
      return `${object.type}\0${object.name}`;
    default:
      return object.type;
  }
}
