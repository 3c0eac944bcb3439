import type { Statement } from '../sql';
import type { Execution } from './execution';
import { objectKey } from './locks/metadata-modes';
import { tableObject, type TableUse } from './locks/table-uses';

/** For each table, the first declined statement that casts doubt on it. */
type Causes = Map<string, number>;

interface OpenDoubts {
  readonly first: number;
  readonly locked: Causes;
  readonly changed: Causes;
}

/** Stands for every table, where we cannot tell which ones a statement uses. */
const ANY_TABLE = '*';

/** Remembers what declined statements may have done, so that later answers can say that they rest on it. */
export class Doubts {
  private readonly changed: Causes = new Map();
  /** By session: what lasts until its transaction ends, and its declined settings. */
  private readonly open = new Map<string, OpenDoubts>();
  private readonly settings = new Map<string, number>();

  /** The declined statements on which this one's answer depends. */
  about({ connection, tables }: Execution): number[] {
    if (this.changed.size + this.open.size + this.settings.size === 0) return [];
    const causes = [this.open.get(connection.name)?.first];
    if (tables.length > 0) causes.push(this.settings.get(connection.name));
    const sources = [this.changed, ...[...this.open.values()].map(({ locked }) => locked)];
    for (const source of sources) {
      if (source.size === 0 || tables.length === 0) continue;
      causes.push(source.get(ANY_TABLE), ...tables.map(({ object }) => source.get(objectKey(object))));
    }
    return [...new Set(causes.filter((cause) => cause !== undefined))].sort((a, b) => a - b);
  }

  /** As `about`, for a statement that has ended. Doubt spreads to whatever a doubtful statement wrote. */
  conclude(execution: Execution, declined: boolean): number[] {
    const causes = this.about(execution);
    if (declined && changesSettings(execution.command.statement))
      this.settings.set(execution.connection.name, execution.id);
    else if (declined) this.cast(execution.id, effectsOf(execution), execution);
    else if (causes[0] !== undefined) this.cast(causes[0], effectsOn(execution.tables), execution);
    return causes;
  }

  endTransaction(session: string, how: 'commit' | 'rollback'): void {
    if (how === 'commit')
      for (const [table, cause] of this.open.get(session)?.changed ?? [])
        noteFirst(this.changed, table, cause);
    this.open.delete(session);
  }

  private cast(cause: number, effects: Effects, { connection }: Execution): void {
    const inTransaction = connection.transactions.openedBy !== undefined;
    for (const [table, effect] of effects) {
      if (effect === 'read') continue;
      const open = inTransaction ? this.openIn(connection.name, cause) : undefined;
      if (open) noteFirst(open.locked, table, cause);
      if (effect === 'change') noteFirst(open?.changed ?? this.changed, table, cause);
    }
  }

  private openIn(session: string, first: number): OpenDoubts {
    const open = this.open.get(session) ?? { first, locked: new Map(), changed: new Map() };
    this.open.set(session, open);
    return open;
  }
}

type Effects = readonly (readonly [table: string, effect: TableUse['effect']])[];

function effectsOn(uses: readonly TableUse[]): Effects {
  return uses.map(({ object, effect }) => [objectKey(object), effect]);
}

/** A statement that was declined before it opened its tables may have used any that its text names. */
function effectsOf({ tables, command: { sql, statement }, instance: { catalog } }: Execution): Effects {
  if (statement?.kind === 'call-procedure') return [[ANY_TABLE, 'change']];
  if (tables.length > 0) return effectsOn(tables);
  const isQuery = /^\W*SELECT\b/i.test(sql);
  if (isQuery && !/\bFOR\s+(UPDATE|SHARE)\b|\bSHARE\s+MODE\b/i.test(sql)) return [];
  return [...new Set(sql.match(/[\p{L}\p{N}_$]+/gu))]
    .flatMap((name) => catalog.table({ name }) ?? [])
    .map((table) => [objectKey(tableObject(table)), isQuery ? 'lock' : 'change']);
}

function changesSettings(statement: Statement | undefined): boolean {
  if (statement?.kind === 'other') return statement.verb.startsWith('XA');
  if (statement?.kind !== 'set') return false;
  return statement.assignments.some(({ target }) => target.kind === 'variable' && target.scope !== 'user');
}

function noteFirst(causes: Causes, table: string, cause: number): void {
  if (!causes.has(table)) causes.set(table, cause);
}
