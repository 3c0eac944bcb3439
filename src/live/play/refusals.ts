/** Keeps a scenario inside its scratch database. What we cannot read, we do not run. */
import { Declined, parseStatement, ServerError, walk, type Node, type Statement } from '../../sql';
import { Fault } from '../fault';
import { MAX_SESSIONS } from '../limits';
import { placeOf, type Scenario } from './scenario';

interface Objection {
  /** Completes "the statement …". */
  reason: string;
  /** Only these can be allowed. */
  serverWide?: true;
}

const HARMLESS_VERBS = /^(SHOW|DESCRIBE|DESC|EXPLAIN|HELP)\b/;
const SERVER_WIDE_VERBS = /^(FLUSH|LOCK INSTANCE|UNLOCK INSTANCE)\b/;
/** The parser keeps only the table options that bear on locks. */
const STORAGE_ELSEWHERE = /\b(ENGINE\W+(MERGE|MRG_MYISAM|FEDERATED)|(DATA|INDEX)\s+DIRECTORY\s*[='"])/i;
const GLOBAL_SCOPES: readonly string[] = ['global', 'persist', 'persist_only'];

const UNBOUND: Objection = { reason: 'has a placeholder, and the server needs a value' };

const outside = (what: string): Objection => ({
  reason: `${what}, which reaches outside the scratch database`,
});
const serverWide = (what: string): Objection => ({
  reason: `${what}, which affects the whole server`,
  serverWide: true,
});

export function assertPlayable({ setup, steps }: Scenario, allowServerWide: boolean): void {
  if (steps.length === 0)
    throw new Fault('scenario', 'There is nothing to play: put a line "-- session A" before the first step.');
  if (new Set(steps.map(({ session }) => session)).size > MAX_SESSIONS)
    throw new Fault('scenario', `A scenario may have at most ${MAX_SESSIONS} sessions on a real server.`);

  const found = [...setup, ...steps].flatMap((statement) =>
    objectionsTo(statement.sql).map((one) => ({ place: placeOf(statement), ...one })),
  );
  // What cannot be allowed comes first, so that nobody is asked for a permission that would not help.
  const first = found.find((one) => !one.serverWide) ?? (allowServerWide ? undefined : found[0]);
  if (first)
    throw new Fault(
      first.serverWide ? 'server-wide' : 'scenario',
      `Refused: ${first.place} ${first.reason}.`,
    );
}

function objectionsTo(sql: string): Objection[] {
  let statement: Statement;
  try {
    // The server may be newer than the model, and then runs a versioned comment that the parser would skip.
    statement = parseStatement(sql.replace(/\/\*M?!\d*/g, '/*!'));
  } catch (error) {
    if (!(error instanceof ServerError || error instanceof Declined)) throw error;
    return [{ reason: `cannot be read, so its reach is unknown (${error.message})` }];
  }
  const objections = databasesNamedIn(statement).map((database) => outside(`names the database ${database}`));
  walk(statement, (node) => void objections.push(...objectionsToNode(node, sql)));
  return objections;
}

/** Names are not nodes, and a new kind of node must not slip through, so this looks at every field. */
function databasesNamedIn(tree: unknown): string[] {
  const databases: string[] = [];
  const pending = [tree];
  for (const value of pending) {
    if (typeof value !== 'object' || value === null) continue;
    if ('database' in value && typeof value.database === 'string') databases.push(value.database);
    for (const child of Object.values(value)) pending.push(child);
  }
  return databases;
}

function objectionsToNode(node: Node, sql: string): Objection[] {
  switch (node.kind) {
    case 'create-database':
    case 'alter-database':
    case 'drop-database':
      return [outside('changes a database')];
    case 'create-table':
    case 'alter-table':
      return STORAGE_ELSEWHERE.test(sql) ? [outside('keeps rows elsewhere')] : [];
    case 'create-event':
      return [serverWide('schedules an event')];
    case 'select':
    case 'set-operation':
    case 'values':
      return node.into?.targets.length === 0 ? [outside('writes a file')] : [];
    case 'flush-tables':
      return node.tables.length > 0
        ? []
        : [serverWide(node.lock ? 'takes the global read lock' : 'flushes all tables')];
    case 'set-transaction':
      return node.scope === 'global' ? [serverWide('sets a global variable')] : [];
    case 'set':
      return node.assignments.some(
        ({ target }) => target.kind === 'variable' && GLOBAL_SCOPES.includes(target.scope),
      )
        ? [serverWide('sets a global variable')]
        : [];
    case 'literal':
      // Under this mode the server would end strings, and so read names, where the parser does not.
      return /NO_BACKSLASH_ESCAPES/i.test(node.value)
        ? [{ reason: 'changes how the server reads strings' }]
        : [];
    case 'placeholder':
      return [UNBOUND];
    case 'prepare':
      return node.source.kind === 'literal'
        ? objectionsTo(node.source.value).filter((objection) => objection !== UNBOUND)
        : [{ reason: 'prepares a statement from a variable, so its reach is unknown' }];
    case 'other':
      if (HARMLESS_VERBS.test(node.verb)) return [];
      return [(SERVER_WIDE_VERBS.test(node.verb) ? serverWide : outside)(`is a ${node.verb} statement`)];
    default:
      return [];
  }
}
