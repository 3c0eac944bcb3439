import { sharedDepth } from '../paths';

/** Projects on MySQL often keep an `in-process` database, such as SQLite or H2, for their tests. */
export type Database = 'mysql' | 'other' | 'in-process';

/** A file that shows which database the code around it talks to. */
export interface Evidence {
  path: string;
  database: Database;
}

type Signs = Readonly<Record<Database, RegExp>>;

const DRIVERS: Signs = {
  mysql: /mysql|mariadb|trilogy|planetscale|asyncmy|tidb|vitess/i,
  other:
    /postgres|["']pg(-promise)?["']|psycopg|asyncpg|pgsql|lib\/pq|jackc\/pgx|mssql|sqlserver|SqlClient|tedious|ojdbc|oracledb|cx.oracle|cockroach|clickhouse|snowflake-(sdk|conn|jdbc)|cassandra/i,
  'in-process': /sqlite|h2database|hsqldb|duckdb|libsql/i,
};

const DDL: Signs = {
  mysql: /\bENGINE\s*=\s*(InnoDB|MyISAM)|\bAUTO_INCREMENT\b|\/\*!\d{5}|\butf8mb4|\bint(\(\d+\))? unsigned\b/i,
  other:
    /\w"? +((big|small)serial|timestamptz|jsonb|bytea|varchar2|uniqueidentifier|datetime2)\b|\bWITH(OUT)? TIME ZONE\b|\bCREATE (EXTENSION|SEQUENCE|TYPE)\b|\bplpgsql\b|\bOWNER TO\b|\bAS IDENTITY\b|\bIDENTITY ?\(\d|\[dbo\]|[)']::\w|\bALTER TABLE ONLY\b|\bCREATE TABLE (IF NOT EXISTS )?public\.|\bMergeTree\b/i,
  'in-process': /\bAUTOINCREMENT\b|^PRAGMA\b|\bWITHOUT ROWID\b/im,
};

const WORDS_IN_PATHS: Signs = {
  mysql: /\b(my sql|mysql|maria ?db)/,
  other:
    /\b(postgres(ql)?|postgre sql|pg|pgsql|psql|mssql|sql ?server|oracle|clickhouse|cockroach(db)?|crdb|cassandra|(cloud)?spanner|trino|bigquery|redshift)\b/,
  'in-process': /\b(sqlite|h2|hsql(db)?|derby)\d?\b/,
};

function firstSign(signs: Signs, text: string): Database | undefined {
  return (['mysql', 'other', 'in-process'] as const).find((database) => signs[database].test(text));
}

export const databaseOfManifest = (text: string): Database | undefined => firstSign(DRIVERS, text);

/** Where the path and the SQL disagree, the SQL decides, except that H2 is given MySQL's syntax on purpose. */
export function databaseOfFile(relativePath: string, sql: string): Database | undefined {
  const named = databaseOfPath(relativePath);
  return named === 'in-process' ? named : (firstSign(DDL, sql) ?? named);
}

export const showsMysql = (sql: string): boolean => DDL.mysql.test(sql);

/** For `db/postgres/schema.sql` or `PostgresStore.java`. The innermost name that says anything decides. */
export function databaseOfPath(relativePath: string): Database | undefined {
  return relativePath
    .split(/[\\/]/)
    .map((name) => name.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ').toLowerCase())
    .map((words) => firstSign(WORDS_IN_PATHS, words))
    .findLast(Boolean);
}

/** The nearest sign of another database, unless a sign of MySQL is as near. */
export function signOfOtherDatabase(folder: string, evidence: readonly Evidence[]): Evidence | undefined {
  const nearest = (database: Database): { sign?: Evidence; depth: number } => {
    let best: { sign?: Evidence; depth: number } = { depth: 0 };
    for (const sign of evidence) {
      const depth = sign.database === database ? sharedDepth(folder, sign.path) : 0;
      if (depth > best.depth) best = { sign, depth };
    }
    return best;
  };
  const [mysql, other] = [nearest('mysql'), nearest('other')];
  if (other.depth > mysql.depth) return other.sign;
  return mysql.sign ? undefined : nearest('in-process').sign;
}
