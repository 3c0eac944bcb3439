/** Statements that start and end transactions, and that lock whole tables. */
import type {
  Begin,
  EndTransaction,
  Flush,
  LockTables,
  OtherStatement,
  Savepoint,
  TableLockRequest,
  UnlockTables,
} from '../ast';
import type { Cursor, Phrases } from './cursor';
import { isName, name, tableAlias, tableName } from './names';
import { otherStatement } from './other';
import { skipBinlogOption } from './table-options';

export const ACCESS_MODES: Phrases<boolean> = { 'READ ONLY': true, 'READ WRITE': false };

export function begin(cursor: Cursor): Begin {
  const { start } = cursor.next();
  cursor.accept('WORK');
  return { kind: 'begin', consistentSnapshot: false, span: cursor.spanFrom(start) };
}

export function startTransaction(cursor: Cursor): Begin {
  const { start } = cursor;
  cursor.expect('START', 'TRANSACTION');
  const traits: Pick<Begin, 'consistentSnapshot' | 'readOnly'> = { consistentSnapshot: false };
  if (cursor.at('WITH') || cursor.at('READ')) {
    do {
      if (cursor.accept('WITH', 'CONSISTENT', 'SNAPSHOT')) traits.consistentSnapshot = true;
      else
        traits.readOnly =
          cursor.acceptPhrase(ACCESS_MODES) ??
          cursor.fail('WITH CONSISTENT SNAPSHOT, READ ONLY or READ WRITE');
    } while (cursor.accept(','));
  }
  return { kind: 'begin', ...traits, span: cursor.spanFrom(start) };
}

export function endTransaction(cursor: Cursor): EndTransaction | Savepoint {
  const { start } = cursor;
  const kind = cursor.expectAny('COMMIT', 'ROLLBACK');
  cursor.accept('WORK');
  if (kind === 'rollback' && cursor.accept('TO')) {
    cursor.accept('SAVEPOINT');
    return { kind: 'rollback-to-savepoint', name: name(cursor, 'a savepoint'), span: cursor.spanFrom(start) };
  }
  const chain = cursor.acceptPhrase({ 'AND CHAIN': true, 'AND NO CHAIN': false }) ?? false;
  const release = cursor.acceptPhrase({ RELEASE: true, 'NO RELEASE': false }) ?? false;
  return { kind, chain, release, span: cursor.spanFrom(start) };
}

export function savepoint(cursor: Cursor): Savepoint {
  const { start } = cursor;
  const kind = cursor.accept('RELEASE') ? 'release-savepoint' : 'savepoint';
  cursor.expect('SAVEPOINT');
  return { kind, name: name(cursor, 'a savepoint'), span: cursor.spanFrom(start) };
}

export function lockTables(cursor: Cursor): LockTables {
  const { start } = cursor.next();
  cursor.expectAny('TABLES', 'TABLE');
  return { kind: 'lock-tables', tables: cursor.list(lockRequest), span: cursor.spanFrom(start) };
}

function lockRequest(cursor: Cursor): TableLockRequest {
  const { start } = cursor;
  const target = { table: tableName(cursor), alias: tableAlias(cursor) };
  cursor.accept('LOW_PRIORITY');
  const mode = cursor.accept('READ', 'LOCAL') ? 'read-local' : cursor.expectAny('READ', 'WRITE');
  return { ...target, mode, span: cursor.spanFrom(start) };
}

export function unlockTables(cursor: Cursor): UnlockTables {
  const { start } = cursor.next();
  cursor.expectAny('TABLES', 'TABLE');
  return { kind: 'unlock-tables', span: cursor.spanFrom(start) };
}

export function flush(cursor: Cursor): Flush | OtherStatement {
  const { start } = cursor.next();
  skipBinlogOption(cursor);
  if (cursor.atEnd()) cursor.fail('what to flush, such as TABLES');
  if (!cursor.acceptAny('TABLES', 'TABLE')) return otherStatement(cursor, 'FLUSH', start);
  const tables = isName(cursor.token) ? cursor.list(tableName) : [];
  const lock = cursor.acceptPhrase({ 'WITH READ LOCK': 'read', 'FOR EXPORT': 'export' });
  return { kind: 'flush-tables', tables, lock, span: cursor.spanFrom(start) };
}
