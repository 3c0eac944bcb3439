/** Statements about accounts and replication can spell out a password, and reports end up in logs. */
const MENTIONS_SECRET = /\b(identified\s+(by|with)|set\s+password|(source|master)_password|password\s*=)/i;
const DATA_STATEMENT = /^\W*(select|insert|replace|update|delete|with|call)\b/i;
const STRING = /'(?:[^'\\]|\\[^])*'?|"(?:[^"\\]|\\[^])*"?/g;

/** Every string behind such words is blanked out, and keeps its length so that spans still hold. */
export function withoutSecrets(sql: string): string {
  const start = DATA_STATEMENT.test(sql) ? undefined : MENTIONS_SECRET.exec(sql)?.index;
  if (start === undefined) return sql;
  const blanked = (text: string): string => text.replace(/[^'"\n]/g, '*');
  return sql.slice(0, start) + sql.slice(start).replace(STRING, blanked);
}
