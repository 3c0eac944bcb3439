/** What kind of server this is, and where it differs from the model. */
import { parseIsolation, type Isolation, type ServerSettings } from '../../analysis';
import type { Connection } from '../connect/connection';

export interface ServerProfile {
  /** "MySQL 8.4.3" or "MariaDB 11.4.2". */
  name: string;
  isolation: Isolation;
  settings: ServerSettings;
  hasDataLocks: boolean;
  checksForeignKeysInSql: boolean;
  /** What may differ from our answers on this server, in sentences. */
  notices: string[];
}

const VARIABLES = [
  'version',
  'transaction_isolation',
  'tx_isolation',
  'innodb_autoinc_lock_mode',
  'binlog_format',
  'log_bin',
  'performance_schema',
  'innodb_native_foreign_keys',
  'innodb_deadlock_detect',
  'innodb_rollback_on_timeout',
] as const;
export type Variables = Partial<Record<(typeof VARIABLES)[number], string>>;

const FIRST_MODELLED = 8_00_18;

/** Where early 8.0 releases lock more than the model. `gone` is the first release that was seen not to. */
const EARLY_HABITS = [
  {
    gone: 8_00_21,
    habit: 'A single-table UPDATE or DELETE scans its table for IN (subquery) instead of joining.',
  },
  {
    gone: 8_00_26,
    habit: 'Inserting a unique key that was just deleted also locks the next record, not only its gap.',
  },
  {
    gone: 8_00_28,
    habit: 'Under READ COMMITTED, a range on a secondary index can keep a lock on the entry after its end.',
  },
];

export async function readProfile(connection: Connection): Promise<ServerProfile> {
  const names = VARIABLES.map((name) => `'${name}'`).join(', ');
  const rows = await connection.rows(`SHOW VARIABLES WHERE Variable_name IN (${names})`);
  return profileOf(Object.fromEntries(rows) as Variables);
}

export function profileOf(variables: Variables): ServerProfile {
  const { version = '', transaction_isolation, tx_isolation } = variables;
  const [number = '', major, minor, patch] = /(\d+)\.(\d+)\.(\d+)/.exec(version) ?? [];
  const product = /mariadb/i.test(version) ? 'MariaDB' : 'MySQL';
  const name = `${product} ${number}`;
  const release = Number(major) * 1_00_00 + Number(minor) * 1_00 + Number(patch);
  const isModelled = product === 'MySQL' && release >= FIRST_MODELLED;
  return {
    name,
    isolation: parseIsolation(transaction_isolation ?? tx_isolation ?? '') ?? 'REPEATABLE READ',
    settings: settingsOf(variables),
    hasDataLocks: isModelled && variables.performance_schema === 'ON',
    checksForeignKeysInSql: checksForeignKeysInSql(variables),
    notices: [
      ...(isModelled ? earlyReleaseNotices(release, name) : [versionNotice(product, name)]),
      ...settingNotices(variables),
    ],
  };
}

const checksForeignKeysInSql = (variables: Variables): boolean =>
  variables.innodb_native_foreign_keys === 'OFF';

function settingsOf({ innodb_autoinc_lock_mode, binlog_format, log_bin }: Variables): ServerSettings {
  const formats = ['ROW', 'MIXED', 'STATEMENT'] as const;
  return {
    autoincLockMode: ([0, 1, 2] as const).find((mode) => String(mode) === innodb_autoinc_lock_mode),
    // Without a binary log its format restricts nothing, which is how ROW behaves.
    binlogFormat: log_bin === 'OFF' ? 'ROW' : formats.find((format) => format === binlog_format),
  };
}

function versionNotice(product: 'MySQL' | 'MariaDB', name: string): string {
  const differences =
    product === 'MariaDB'
      ? 'Its optimizer may choose other indexes, and it locks unique lookups and the ends of ranges differently.'
      : 'It also locks the record after the end of a range, and its optimizer may choose other indexes.';
  return `The server is ${name}, and Lock Lens models MySQL 8.0.18 and later. ${differences}`;
}

function earlyReleaseNotices(release: number, name: string): string[] {
  const habits = EARLY_HABITS.filter(({ gone }) => release < gone).map(({ habit }) => habit);
  return habits.length > 0
    ? [`${name} locks more than is predicted in a few places. ${habits.join(' ')}`]
    : [];
}

function settingNotices(variables: Variables): string[] {
  const notices = [
    checksForeignKeysInSql(variables) &&
      'The server checks foreign keys in the SQL layer (innodb_native_foreign_keys is OFF), and Lock Lens models ' +
        'checks inside InnoDB. The locks of parent checks, child checks and cascades may differ.',
    variables.innodb_deadlock_detect === 'OFF' &&
      'The server does not detect deadlocks (innodb_deadlock_detect is OFF): each one lasts until a lock wait times out.',
    variables.innodb_rollback_on_timeout === 'ON' &&
      'A lock wait timeout rolls back the whole transaction on this server (innodb_rollback_on_timeout is ON), ' +
        'and Lock Lens rolls back only the statement.',
  ];
  return notices.filter((notice) => notice !== false);
}
