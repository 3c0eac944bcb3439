import type { Isolation } from '../../innodb';
import { Declined, ServerError } from '../../sql';
import { BIGINT, printCell, TEXT, type TypedValue } from '../../values';
import type { ServerOptions } from '../options';
import type { BinlogFormat, SessionState } from '../step';

/** Each level as the variable spells it, in the order of its numbers. */
const ISOLATION_LEVELS = new Map<TypedValue['value'], Isolation>([
  ['READ-UNCOMMITTED', 'READ UNCOMMITTED'],
  ['READ-COMMITTED', 'READ COMMITTED'],
  ['REPEATABLE-READ', 'REPEATABLE READ'],
  ['SERIALIZABLE', 'SERIALIZABLE'],
]);
const BINLOG_FORMATS: readonly BinlogFormat[] = ['MIXED', 'STATEMENT', 'ROW'];

const FLAGS = {
  autocommit: 1n,
  foreign_key_checks: 1n,
  innodb_deadlock_detect: 1n,
  innodb_table_locks: 1n,
  sql_log_bin: 1n,
  sql_notes: 1n,
  sql_safe_updates: 0n,
  transaction_read_only: 0n,
  unique_checks: 1n,
};

const NUMBERS = {
  auto_increment_increment: 1n,
  auto_increment_offset: 1n,
  cte_max_recursion_depth: 1000n,
  innodb_autoinc_lock_mode: 2n,
  innodb_lock_wait_timeout: 50n,
  insert_id: 0n,
  lock_wait_timeout: 31_536_000n,
  timestamp: 0n,
};

const TEXTS = {
  binlog_format: 'ROW',
  character_set_client: 'utf8mb4',
  character_set_connection: 'utf8mb4',
  character_set_results: 'utf8mb4',
  collation_connection: 'utf8mb4_0900_ai_ci',
  completion_type: 'NO_CHAIN',
  sql_mode:
    'ONLY_FULL_GROUP_BY,STRICT_TRANS_TABLES,NO_ZERO_IN_DATE,NO_ZERO_DATE,ERROR_FOR_DIVISION_BY_ZERO,NO_ENGINE_SUBSTITUTION',
  time_zone: 'SYSTEM',
  transaction_isolation: 'REPEATABLE-READ',
};

/** The variables that take one of a list of words, or its position in the list. */
const CHOICES = new Map<string, readonly string[]>([
  ['binlog_format', BINLOG_FORMATS],
  ['completion_type', ['NO_CHAIN', 'CHAIN', 'RELEASE']],
  ['transaction_isolation', [...ISOLATION_LEVELS.keys()].map(String)],
]);

const DEFAULTS = new Map<string, bigint | string>(Object.entries({ ...FLAGS, ...NUMBERS, ...TEXTS }));

/** Names that MySQL 8 dropped, with their successors. */
const REMOVED = new Map([
  ['tx_isolation', 'transaction_isolation'],
  ['tx_read_only', 'transaction_read_only'],
]);
const FIXED_AT_START_UP = new Set(['innodb_autoinc_lock_mode', 'innodb_rollback_on_timeout']);
const ONLY_GLOBAL = new Set(['innodb_deadlock_detect']);

/** These change plans or results in ways that are not modelled, unless they are given their default. */
const UNMODELLED = new Map([
  ['optimizer_switch', /^DEFAULT$/],
  ['sql_select_limit', /^18446744073709551615$/],
  ['max_seeks_for_key', /^18446744073709551615$/],
  ['sql_auto_is_null', /^(0|OFF|FALSE)$/],
]);
const UNMODELLED_SQL_MODES = [
  'ANSI',
  'ANSI_QUOTES',
  'PIPES_AS_CONCAT',
  'NO_BACKSLASH_ESCAPES',
  'HIGH_NOT_PRECEDENCE',
];

/** The server's global variables, or one session's. Only those that bear on locks have a meaning here. */
export class SystemVariables {
  /** Replaced on each change, so that it can be handed out. */
  assigned: ReadonlyMap<string, TypedValue>;
  /** The statement that set `transaction_isolation`. */
  isolationSetBy: SessionState['isolationSetBy'];

  private constructor(assigned: ReadonlyMap<string, TypedValue>, setBy: SessionState['isolationSetBy']) {
    this.assigned = assigned;
    this.isolationSetBy = setBy;
  }

  static atStartUp({ isolation, binlogFormat, autoincLockMode }: ServerOptions): SystemVariables {
    const assigned = new Map<string, TypedValue>();
    if (isolation) assigned.set('transaction_isolation', isolationValue(isolation));
    if (binlogFormat) assigned.set('binlog_format', typed(binlogFormat));
    if (autoincLockMode !== undefined)
      assigned.set('innodb_autoinc_lock_mode', typed(BigInt(autoincLockMode)));
    return new SystemVariables(assigned, undefined);
  }

  /** A session starts with the global values of the moment. */
  forSession(state: SessionState | undefined): SystemVariables {
    if (!state) return new SystemVariables(this.assigned, this.isolationSetBy);
    const variables = new SystemVariables(state.systemVariables, state.isolationSetBy);
    variables.set('transaction_isolation', isolationValue(state.isolation));
    variables.set('autocommit', flagValue(state.autocommit));
    variables.set('foreign_key_checks', flagValue(state.foreignKeyChecks));
    variables.set('binlog_format', typed(state.binlogFormat));
    return variables;
  }

  /** Undefined for a variable that we know nothing of. */
  get(name: string): TypedValue | undefined {
    refuseRemoved(name);
    return this.assigned.get(name) ?? defaultValue(name);
  }

  /** `value` is one that `acceptedValue` returned. */
  set(name: string, value: TypedValue): void {
    if (this.valueOf(name) !== value.value) this.assigned = new Map(this.assigned).set(name, value);
  }

  flag(name: keyof typeof FLAGS): boolean {
    return this.valueOf(name) === 1n;
  }

  number(name: keyof typeof NUMBERS): bigint {
    return BigInt(this.valueOf(name) ?? 0n);
  }

  text(name: keyof typeof TEXTS): string {
    return String(this.valueOf(name));
  }

  get isolation(): Isolation {
    return isolationNamed(this.text('transaction_isolation'));
  }

  get binlogFormat(): BinlogFormat {
    return BINLOG_FORMATS.find((format) => format === this.text('binlog_format')) ?? 'ROW';
  }

  /** `insert_id` serves one statement. */
  takeInsertId(): bigint | undefined {
    const id = this.number('insert_id');
    this.set('insert_id', typed(0n));
    return id === 0n ? undefined : id;
  }

  hasSqlMode(flag: string): boolean {
    return this.text('sql_mode').includes(flag);
  }

  /** Whether a value that does not fit its column is an error, not a warning. */
  get strict(): boolean {
    return this.hasSqlMode('STRICT_') || this.hasSqlMode('TRADITIONAL');
  }

  private valueOf(name: string): TypedValue['value'] | undefined {
    return this.assigned.get(name)?.value ?? DEFAULTS.get(name);
  }
}

export function defaultValue(name: string): TypedValue | undefined {
  const value = DEFAULTS.get(name);
  return value === undefined ? undefined : typed(value);
}

/** Whether the simulation ever reads the variable. */
export function bearsOnLocks(name: string): boolean {
  return UNMODELLED.has(name) || (DEFAULTS.has(name) && !/^(character_set|collation|time_zone)/.test(name));
}

export function isolationValue(level: Isolation): TypedValue {
  return typed(level.replace(' ', '-'));
}

export function isolationNamed(name: TypedValue['value']): Isolation {
  return ISOLATION_LEVELS.get(name) ?? 'REPEATABLE READ';
}

export function flagValue(isOn: boolean): TypedValue {
  return typed(isOn ? 1n : 0n);
}

/** The value as the variable keeps it; throws if the server would refuse it. */
export function acceptedValue(name: string, given: TypedValue, isGlobal: boolean): TypedValue {
  refuseRemoved(name);
  if (FIXED_AT_START_UP.has(name)) throw new ServerError(1238, `Variable '${name}' is a read only variable`);
  if (ONLY_GLOBAL.has(name) && !isGlobal)
    throw new ServerError(1229, `Variable '${name}' is a GLOBAL variable and should be set with SET GLOBAL`);
  const word = printCell(given.value, given.type)?.toUpperCase() ?? 'NULL';
  if (UNMODELLED.get(name)?.test(word) === false) throw new Declined(`The effect of ${name} is not modelled`);
  const choices = CHOICES.get(name);
  if (choices) return typed(choices[positionIn(choices, name, word)] ?? word);
  if (Object.hasOwn(FLAGS, name))
    return flagValue(positionIn(['OFF', 'ON'], name, { FALSE: 'OFF', TRUE: 'ON' }[word] ?? word) === 1);
  if (Object.hasOwn(NUMBERS, name)) return typed(wholeNumber(name, word));
  return name === 'sql_mode' ? typed(acceptedSqlMode(word)) : given;
}

function positionIn(choices: readonly string[], name: string, word: string): number {
  const position = /^\d+$/.test(word) ? Number(word) : choices.indexOf(word);
  if (position >= 0 && position < choices.length) return position;
  throw new ServerError(1231, `Variable '${name}' can't be set to the value of '${word}'`);
}

function wholeNumber(name: string, word: string): bigint {
  const digits = /^-?\d+(?=$|\.)/.exec(word)?.[0];
  if (digits === undefined) throw new ServerError(1232, `Incorrect argument type to variable '${name}'`);
  const least = name.startsWith('auto_increment') ? 1n : 0n;
  return BigInt(digits) < least ? least : BigInt(digits);
}

function acceptedSqlMode(flags: string): string {
  const unmodelled = flags.split(',').find((flag) => UNMODELLED_SQL_MODES.includes(flag.trim()));
  if (unmodelled) throw new Declined(`The SQL mode ${unmodelled} changes how statements are read`);
  return flags;
}

function refuseRemoved(name: string): void {
  const successor = REMOVED.get(name);
  if (successor) throw new ServerError(1193, `Unknown system variable '${name}'; MySQL 8 has ${successor}`);
}

function typed(value: bigint | string): TypedValue {
  return { value, type: typeof value === 'bigint' ? BIGINT : TEXT };
}
