import type { Explain, Statement } from '../ast';
import { words } from '../lexer/keywords';
import { withClause } from './clauses';
import type { Cursor, Rule } from './cursor';
import { alter, create, drop, rename, truncate } from './ddl';
import { expression } from './expression';
import { acceptLiteral } from './literals';
import { name, tableName, wordOrString } from './names';
import { acceptOtherStatement, otherStatement } from './other';
import { queryAfter } from './query';
import { set } from './set';
import { skipBinlogOption } from './table-options';
import {
  begin,
  endTransaction,
  flush,
  lockTables,
  savepoint,
  startTransaction,
  unlockTables,
} from './transaction';
import { acceptVariable } from './variables';
import { deletion, insert, update } from './write';

const DATA_VERBS = words('SELECT INSERT REPLACE UPDATE DELETE WITH TABLE VALUES (');

/** Each starts at its verb. */
const STATEMENTS: Readonly<Record<string, Rule<Statement>>> = {
  CREATE: create,
  ALTER: alter,
  DROP: drop,
  RENAME: rename,
  TRUNCATE: truncate,
  USE: use,
  SET: set,
  DO: doStatement,
  CALL: callProcedure,
  BEGIN: begin,
  START: startTransaction,
  COMMIT: endTransaction,
  ROLLBACK: endTransaction,
  SAVEPOINT: savepoint,
  RELEASE: savepoint,
  LOCK: lockTables,
  UNLOCK: unlockTables,
  FLUSH: flush,
  PREPARE: prepare,
  EXECUTE: execute,
  DEALLOCATE: deallocate,
  EXPLAIN: explain,
  DESCRIBE: explain,
  DESC: explain,
  ANALYZE: maintenance,
  OPTIMIZE: maintenance,
  CHECK: maintenance,
  REPAIR: maintenance,
  CHECKSUM: maintenance,
};

export function statement(cursor: Cursor): Statement {
  const { keyword } = cursor.token;
  if (DATA_VERBS.has(keyword)) return dataStatement(cursor);
  return (
    acceptOtherStatement(cursor) ??
    STATEMENTS[keyword]?.(cursor) ??
    cursor.fail('a statement, such as SELECT or UPDATE')
  );
}

function dataStatement(cursor: Cursor): Explain['statement'] {
  if (cursor.at('INSERT') || cursor.at('REPLACE')) return insert(cursor);
  const common = withClause(cursor);
  if (cursor.at('UPDATE')) return update(cursor, common);
  return cursor.at('DELETE') ? deletion(cursor, common) : queryAfter(cursor, common);
}

function use(cursor: Cursor): Statement {
  const { start } = cursor.next();
  return { kind: 'use', database: name(cursor, 'a database'), span: cursor.spanFrom(start) };
}

function doStatement(cursor: Cursor): Statement {
  const { start } = cursor.next();
  return { kind: 'do', expressions: cursor.list(expression), span: cursor.spanFrom(start) };
}

function callProcedure(cursor: Cursor): Statement {
  const { start } = cursor.next();
  const procedure = tableName(cursor);
  const args = cursor.at('(') ? cursor.bracketedItems(expression) : [];
  return { kind: 'call-procedure', procedure, args, span: cursor.spanFrom(start) };
}

function prepare(cursor: Cursor): Statement {
  const { start } = cursor.next();
  const statementName = name(cursor);
  cursor.expect('FROM');
  const source =
    acceptVariable(cursor) ?? acceptLiteral(cursor) ?? cursor.fail('a string or a user variable');
  return { kind: 'prepare', name: statementName, source, span: cursor.spanFrom(start) };
}

function execute(cursor: Cursor): Statement {
  const { start } = cursor.next();
  const statementName = name(cursor);
  const using = cursor.accept('USING')
    ? cursor.list(() => acceptVariable(cursor) ?? cursor.fail('a user variable'))
    : [];
  return { kind: 'execute', name: statementName, using, span: cursor.spanFrom(start) };
}

function deallocate(cursor: Cursor): Statement {
  const { start } = cursor.next();
  cursor.expect('PREPARE');
  return { kind: 'deallocate', name: name(cursor), span: cursor.spanFrom(start) };
}

function explain(cursor: Cursor): Statement {
  const { start } = cursor.next();
  const analyze = cursor.accept('ANALYZE');
  if (cursor.accept('FORMAT', '=')) wordOrString(cursor, 'a format');
  if (cursor.accept('INTO')) acceptVariable(cursor);
  if (cursor.accept('FOR', 'SCHEMA') || cursor.accept('FOR', 'DATABASE')) name(cursor);
  if (cursor.atEnd()) cursor.fail('a statement or a table');
  if (!DATA_VERBS.has(cursor.token.keyword)) return otherStatement(cursor, 'DESCRIBE', start);
  return { kind: 'explain', analyze, statement: dataStatement(cursor), span: cursor.spanFrom(start) };
}

const MAINTENANCE_OPTIONS = words('FOR UPGRADE QUICK FAST MEDIUM EXTENDED CHANGED USE_FRM');

function maintenance(cursor: Cursor): Statement {
  const { start } = cursor;
  const operation = cursor.expectAny('ANALYZE', 'OPTIMIZE', 'CHECK', 'REPAIR', 'CHECKSUM');
  skipBinlogOption(cursor);
  cursor.expectAny('TABLE', 'TABLES');
  const tables = cursor.list(tableName);
  if (cursor.at('UPDATE', 'HISTOGRAM') || cursor.at('DROP', 'HISTOGRAM')) cursor.skipToEnd();
  while (MAINTENANCE_OPTIONS.has(cursor.token.keyword)) cursor.next();
  return { kind: 'table-maintenance', operation, tables, span: cursor.spanFrom(start) };
}
