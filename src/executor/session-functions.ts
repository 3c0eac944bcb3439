/** The functions whose value depends on the session, the clock or chance. */
import type { Task } from '../innodb';
import type { SessionCall } from '../resolver';
import { Declined } from '../sql';
import {
  BIGINT,
  convert,
  DOUBLE,
  sampleValue,
  zeroValue,
  TEXT,
  UNSIGNED_BIGINT,
  type SqlType,
  type TypedValue,
  type Value,
} from '../values';
import type { Execution } from './execution';
import { CLOCK_START } from './limits';
import { getLock, holderOfLock, releaseAllLocks, releaseLock } from './locks/named-locks';
import { callFunction } from './programs/routines';
import type { Scope } from './scope';

const MICROSECOND_DATETIME: SqlType = { kind: 'datetime', fraction: 6 };

export function* callSessionFunction(
  call: SessionCall,
  args: readonly TypedValue[],
  scope: Scope,
): Task<TypedValue> {
  const { execution } = scope;
  const { catalog, world } = execution.instance;
  if (call.name === 'GET_LOCK') return integer(yield* getLock(args, execution));
  const known = lockFunction(call.name, args, execution) ?? stateFunction(call.name, args, execution);
  if (known) return known;
  const routine = catalog.routine('function', { name: call.name.toLowerCase() });
  if (routine) return yield* callFunction(routine, args, scope);
  const madeUp = execution.mode === 'follow' ? undefined : chanceFunction(call.name, execution);
  if (world) return madeUp ?? { value: sampleValue(call.type, 1) ?? zeroValue(call.type), type: call.type };
  if (!madeUp) throw new Declined(`The function ${call.name}() is not modelled`, call.span);
  execution.madeUp.add(call.name);
  return madeUp;
}

/** The statement's start: what `SET timestamp` says, or else a made-up time. */
export function now(execution: Execution): TypedValue {
  const fixed = Number(execution.connection.variables.number('timestamp'));
  if (fixed === 0 && !execution.instance.world) execution.madeUp.add('NOW');
  const time = new Date(fixed === 0 ? CLOCK_START + execution.startedAt * 1000 : fixed * 1000);
  return { value: `${time.toISOString().slice(0, 19).replace('T', ' ')}.000000`, type: MICROSECOND_DATETIME };
}

function lockFunction(
  name: string,
  [lock]: readonly TypedValue[],
  execution: Execution,
): TypedValue | undefined {
  switch (name) {
    case 'RELEASE_LOCK':
      return integer(releaseLock(lock, execution));
    case 'RELEASE_ALL_LOCKS':
      return integer(releaseAllLocks(execution));
    case 'IS_FREE_LOCK':
      return integer(holderOfLock(lock, execution) === undefined ? 1 : 0);
    case 'IS_USED_LOCK': {
      const holder = holderOfLock(lock, execution);
      return integer(holder === undefined ? null : execution.instance.connectionId(holder));
    }
    default:
      return undefined;
  }
}

/** Without rows, what earlier statements left behind is as unknown as a placeholder. */
function stateFunction(
  name: string,
  [first]: readonly TypedValue[],
  execution: Execution,
): TypedValue | undefined {
  const { connection, instance, mode } = execution;
  const rowsKnown = !instance.world && mode !== 'follow';
  switch (name) {
    case 'LAST_INSERT_ID':
      if (first) return rememberInsertId(first, execution);
      return rowsKnown ? { value: connection.lastInsertId, type: UNSIGNED_BIGINT } : undefined;
    case 'ROW_COUNT':
      return rowsKnown ? integer(connection.rowCount) : undefined;
    case 'FOUND_ROWS':
      return rowsKnown ? integer(connection.foundRows) : undefined;
    case 'CONNECTION_ID':
      return integer(instance.connectionId(connection.name));
    case 'DATABASE':
    case 'SCHEMA':
      return connection.database === undefined ? undefined : { value: connection.database, type: TEXT };
    case 'SLEEP':
      return integer(0);
    default:
      return undefined;
  }
}

function rememberInsertId({ value, type }: TypedValue, { connection }: Execution): TypedValue {
  const id: Value = convert(value, type, UNSIGNED_BIGINT);
  connection.lastInsertId = BigInt(id ?? 0);
  return { value: id, type: UNSIGNED_BIGINT };
}

/** The same values on every run, and never the same one twice. */
function chanceFunction(name: string, { instance }: Execution): TypedValue | undefined {
  const serial = ++instance.madeUpValues;
  switch (name) {
    case 'RAND':
      return { value: (serial * Math.SQRT2) % 1, type: DOUBLE };
    case 'UUID':
      return { value: `${(0x80000000 + serial).toString(16)}-0000-1000-8000-000000000000`, type: TEXT };
    case 'UUID_SHORT':
      return { value: 10n ** 17n + BigInt(serial), type: UNSIGNED_BIGINT };
    default:
      return undefined;
  }
}

function integer(value: number | null): TypedValue {
  return { value: value === null ? null : BigInt(value), type: BIGINT };
}
