import type { OtherStatement } from '../ast';
import type { Cursor, Phrases } from './cursor';

/** The openings of the valid statements that we read no further, and the verb that each is known by. */
const OTHER_VERBS: Phrases<string> = Object.fromEntries(
  `BINLOG, CACHE INDEX, CHANGE MASTER, CHANGE REPLICATION, CLONE, GET DIAGNOSTICS, GET CURRENT, GET STACKED, GRANT, SIGNAL,
   HANDLER, HELP, IMPORT TABLE, INSTALL COMPONENT, INSTALL PLUGIN, KILL, LOAD DATA, LOAD INDEX, LOAD XML,
   LOCK INSTANCE, PURGE BINARY, PURGE MASTER, RESET, RESTART, REVOKE, SET DEFAULT ROLE, SET PASSWORD,
   SET RESOURCE GROUP, SET ROLE, SHOW, SHUTDOWN, START GROUP_REPLICATION, START REPLICA, START SLAVE,
   STOP GROUP_REPLICATION, STOP REPLICA, STOP SLAVE, UNINSTALL COMPONENT, UNINSTALL PLUGIN, UNLOCK INSTANCE, XA`
    .split(/,\s+/)
    .map((verb) => [verb, verb]),
);

/** The `mysql` client's own commands, which are common in scripts. */
const CLIENT_COMMANDS = ['SOURCE', 'EXIT', 'QUIT'];

export function otherStatement(cursor: Cursor, verb: string, start: number): OtherStatement {
  cursor.skipToEnd();
  return { kind: 'other', verb, span: cursor.spanFrom(start) };
}

export function acceptOtherStatement(cursor: Cursor): OtherStatement | undefined {
  const { start } = cursor;
  const verb = cursor.acceptPhrase(OTHER_VERBS) ?? cursor.acceptAny(...CLIENT_COMMANDS)?.toUpperCase();
  return verb === undefined ? undefined : otherStatement(cursor, verb, start);
}
