/** A database's tables, views and triggers as a script. */
import { quoteIdentifier } from '../../sql';
import type { Connection } from '../connect/connection';
import { Fault } from '../fault';
import type { ServerProfile } from './profile';

export interface Dump {
  /** Loads into an empty database, and reads as a schema. It holds nothing that changes with the rows. */
  text: string;
  tables: string[];
  views: string[];
  /** What could not be read, in sentences. */
  notices: string[];
}

interface Definition {
  name: string;
  sql: string;
}

type ObjectKind = 'TABLE' | 'VIEW' | 'TRIGGER';

export async function dumpSchema(connection: Connection, profile: ServerProfile): Promise<Dump> {
  const notices: string[] = [];
  async function read(kind: ObjectKind, names: string[]): Promise<Definition[]> {
    const definitions: Definition[] = [];
    for (const name of names) {
      try {
        definitions.push({ name, sql: await definitionOf(connection, kind, name) });
      } catch (error) {
        if (!(error instanceof Fault && (error.kind === 'privilege' || error.kind === 'statement')))
          throw error;
        notices.push(`The ${kind.toLowerCase()} ${name} is left out. ${error.message}`);
      }
    }
    return definitions;
  }

  const listed = await connection.rows('SHOW FULL TABLES');
  const named = (wanted: string): string[] =>
    listed.flatMap(([name, type]) => (name && type === wanted ? [name] : []));
  const tables = await read('TABLE', named('BASE TABLE'));
  const views = await read('VIEW', named('VIEW'));
  const triggers = await read('TRIGGER', await triggerNames(connection));
  const statements = [
    header(profile),
    'SET foreign_key_checks = 0;',
    ...[...tables, ...sourcesFirst(views)].map(({ sql }) => `${sql};`),
    ...triggers.map(({ sql }) => `DELIMITER ;;\n${sql}\n;;\nDELIMITER ;`),
    'SET foreign_key_checks = 1;',
  ];
  return { text: `${statements.join('\n\n')}\n`, tables: named('BASE TABLE'), views: named('VIEW'), notices };
}

/** In the order in which they fire. */
async function triggerNames(connection: Connection): Promise<string[]> {
  const rows = await connection.rows(
    `SELECT TRIGGER_NAME FROM information_schema.TRIGGERS WHERE TRIGGER_SCHEMA = DATABASE()
     ORDER BY EVENT_OBJECT_TABLE, EVENT_MANIPULATION, ACTION_TIMING, ACTION_ORDER`,
  );
  return rows.flatMap(([name]) => name ?? []);
}

async function definitionOf(connection: Connection, kind: ObjectKind, name: string): Promise<string> {
  const [row] = await connection.rows(`SHOW CREATE ${kind} ${quoteIdentifier(name)}`);
  return portable(row?.[kind === 'TRIGGER' ? 2 : 1] ?? '');
}

/** Leaves out the counter, the account, and the URL of a federated table, which holds a password. */
const portable = (sql: string): string =>
  sql
    .replace(/^(\) ENGINE=\w+) AUTO_INCREMENT=\d+/m, '$1')
    .replace(/^(CREATE(?: ALGORITHM=\w+)?) DEFINER=`(?:[^`]|``)*`@`(?:[^`]|``)*`/, '$1')
    .replace(/^(\) ENGINE=.*) CONNECTION='(?:[^'\\]|\\.|'')*'/m, '$1');

/** A view can be created only after those that it reads. */
function sourcesFirst(views: readonly Definition[]): Definition[] {
  const byName = new Map(views.map((view) => [quoteIdentifier(view.name), view]));
  const seen = new Set<Definition>();
  function withSources(view: Definition | undefined): Definition[] {
    if (!view || seen.has(view)) return [];
    seen.add(view);
    const names = view.sql.match(/`(?:[^`]|``)*`/g) ?? [];
    return [...names.flatMap((name) => withSources(byName.get(name))), view];
  }
  return views.flatMap(withSources);
}

function header({ name, isolation, settings }: ServerProfile): string {
  return [
    `-- The schema of a ${name} server, saved by Lock Lens.`,
    `-- transaction_isolation: ${isolation}`,
    `-- innodb_autoinc_lock_mode: ${settings.autoincLockMode}`,
    `-- binlog_format: ${settings.binlogFormat}`,
  ].join('\n');
}
