/** The locks above InnoDB: metadata locks, LOCK TABLES, the global read lock and named locks. */
import {
  metadataModesConflict,
  type Alteration,
  type MetadataEvent,
  type MetadataLock,
  type Progress,
} from '../../executor';
import type { Explanation, LockLine } from '../explanation';
import { code, joined, listed, say, strong, type Prose } from './prose';

export function objectText({ object }: MetadataLock): Prose {
  switch (object.type) {
    case 'TABLE':
    case 'TABLE FLUSH':
      return say`table ${code(object.name)}`;
    case 'USER LEVEL LOCK':
      return say`the name ${code(object.name)}`;
    case 'GLOBAL':
    case 'COMMIT':
    case 'BACKUP LOCK':
      return say`the whole server`;
  }
}

export function metadataPhrase(lock: MetadataLock): Prose {
  const { object, mode } = lock;
  if (object.type === 'USER LEVEL LOCK') return say`the named lock ${code(object.name)}`;
  if (object.type === 'TABLE FLUSH') return say`${objectText(lock)} open during a flush`;
  if (object.type === 'GLOBAL' || object.type === 'COMMIT') {
    return mode === 'SHARED'
      ? say`the global read lock`
      : say`leave to ${object.type === 'COMMIT' ? 'commit' : 'write'}`;
  }
  return say`the metadata lock ${code(mode)} on ${objectText(lock)}`;
}

const stopsReads = ({ mode }: MetadataLock): boolean => metadataModesConflict(mode, 'SHARED_READ');
const stopsWrites = ({ mode }: MetadataLock): boolean => metadataModesConflict(mode, 'SHARED_WRITE');

/** The requests that ordinary statements don't make, and so are worth telling. */
export function isNotable(event: MetadataEvent): boolean {
  if (event.outcome === 'released' || event.outcome === 'refused') return false;
  const { type } = event.object;
  if (type === 'GLOBAL') return event.mode === 'SHARED';
  return (
    type === 'USER LEVEL LOCK' ||
    (type === 'TABLE' && (stopsWrites(event) || event.mode === 'SHARED_UPGRADABLE'))
  );
}

export function explainMetadata(
  step: Pick<Progress, 'metadataLocks'> & Partial<Pick<Progress, 'definitions' | 'alteration'>>,
): Partial<Explanation> | undefined {
  const isNew = (event: MetadataEvent): boolean =>
    (step.definitions ?? []).some(
      (change) =>
        change.kind === 'created' && 'name' in event.object && change.table.name === event.object.name,
    );
  const notable = step.metadataLocks.filter(
    (event) => isNotable(event) && !isNew(event) && !isScratch(event),
  );
  const locks = [
    ...new Map(notable.map((event) => [JSON.stringify([event.object, event.mode]), event])).values(),
  ];
  if (locks.length === 0) return undefined;
  const lines = locks.map(lineOf);
  const named = locks.filter(({ object }) => object.type === 'USER LEVEL LOCK');
  if (named.length === locks.length) {
    return {
      headline: say`Takes ${listed(named.map(metadataPhrase))}`,
      locks: lines,
      waits: [
        say`Others ${strong('wait')} for the same name until ${code('RELEASE_LOCK')} or the end of the connection. A commit does not release it.`,
      ],
    };
  }
  if (locks.some(({ object }) => object.type === 'GLOBAL')) {
    return {
      headline: say`Stops every write on the server`,
      locks: lines,
      why: [say`It waits for running statements, and for tables under ${code('LOCK TABLES')}.`],
      waits: [
        say`Until ${code('UNLOCK TABLES')}, others ${strong('wait')} to write, lock rows for update, run DDL or commit a write. Reads go on.`,
      ],
    };
  }
  return { ...onTables(locks, step.alteration), locks: lines };
}

/** The server's own temporary names, such as that of a table's copy. */
export const isScratch = ({ object }: MetadataLock): boolean =>
  'name' in object && object.name.startsWith('#');

const WHILE_ALTERING: Readonly<Record<Alteration['allows'], string>> = {
  writes: 'reads and writes go on',
  reads: 'reads go on and writes wait',
  nothing: 'reads and writes wait',
};

const HOW_IT_ALTERS: Readonly<Record<Alteration['algorithm'], string>> = {
  instant: 'It changes only the definition',
  inplace: 'It works in place',
  copy: 'It copies the table',
};

function onTables(locks: readonly MetadataLock[], alteration: Alteration | undefined): Partial<Explanation> {
  const namesOf = (some: readonly MetadataLock[]): string[] => [
    ...new Set(some.flatMap(({ object }) => ('name' in object ? object.name : []))),
  ];
  const closed = namesOf(locks.filter(stopsReads));
  const readOnly = namesOf(locks.filter(stopsWrites)).filter((name) => !closed.includes(name));
  const effects = [
    ...(closed.length > 0 ? [say`all use of ${listed(closed.map(code))}`] : []),
    ...(readOnly.length > 0 ? [say`writes to ${listed(readOnly.map(code))}`] : []),
  ];
  if (effects.length === 0) return { headline: say`Stops other DDL on ${listed(namesOf(locks).map(code))}` };
  const isHeldOn = locks.some(({ duration }) => duration === 'explicit');
  const isBrief = alteration && alteration.allows !== 'nothing';
  const blockers =
    closed.length > 0
      ? say`has used ${listed(closed.map(code), 'or')}, even for a plain ${code('SELECT')}`
      : say`has written there`;
  const method =
    alteration &&
    say`${HOW_IT_ALTERS[alteration.algorithm]}${alteration.algorithm === 'instant' ? '' : `, and meanwhile ${WHILE_ALTERING[alteration.allows]}`}.`;
  return {
    headline: say`Stops ${listed(effects)}${isBrief ? ' for a moment' : ''}`,
    why: [
      joined([say`It waits for every open transaction that ${blockers}.`, ...(method ? [method] : [])], ' '),
    ],
    waits: [
      say`${closed.length > 0 ? say`While it waits, every new query there ${strong('waits')} behind it.` : say`Writers ${strong('wait')}; reads go on.`}${isHeldOn ? say` The lock lasts until ${code('UNLOCK TABLES')}.` : []}`,
    ],
  };
}

function lineOf(lock: MetadataLock): LockLine {
  const isTable = lock.object.type === 'TABLE';
  const kept = stopsReads(lock) ? 'reads and writes' : stopsWrites(lock) ? 'writes' : 'other DDL';
  return {
    on: objectText(lock),
    lock: say`${lock.object.type === 'USER LEVEL LOCK' ? 'named' : 'metadata'} ${code(lock.mode)}`,
    covers: isTable ? say`keeps out ${kept}` : [],
    rule: say`The server takes this lock above InnoDB: it is listed in ${code('metadata_locks')}, not in ${code('data_locks')}.`,
  };
}
