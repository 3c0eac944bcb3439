/** The options of tables, partitions and databases. */
import type { TableOptions } from '../ast';
import { words } from '../lexer/keywords';
import type { Cursor } from './cursor';
import { digits } from './literals';
import { acceptCharsetKeyword, tableName, wordOrString } from './names';

/** The last three are MariaDB's, whose dumps are otherwise like MySQL's. */
const IGNORED_OPTIONS = words(`
  AUTOEXTEND_SIZE AVG_ROW_LENGTH CHECKSUM TABLE_CHECKSUM COMMENT COMPRESSION CONNECTION DELAY_KEY_WRITE
  ENCRYPTION ENGINE_ATTRIBUTE INSERT_METHOD KEY_BLOCK_SIZE MAX_ROWS MIN_ROWS NODEGROUP PACK_KEYS PASSWORD
  SECONDARY_ENGINE SECONDARY_ENGINE_ATTRIBUTE STATS_AUTO_RECALC STATS_PERSISTENT STATS_SAMPLE_PAGES STORAGE
  TABLESPACE PAGE_CHECKSUM PAGE_COMPRESSED TRANSACTIONAL
`);

const NAMED_OPTIONS = {
  ENGINE: 'engine',
  'STORAGE ENGINE': 'engine',
  COLLATE: 'collation',
  ROW_FORMAT: 'rowFormat',
} as const;

/** Skips the option's last keyword and its value. */
export function skipOptionValue(cursor: Cursor): void {
  cursor.next();
  cursor.accept('=');
  if (cursor.token.kind === 'symbol' || cursor.atEnd()) cursor.fail('a value');
  cursor.next();
}

export function skipBinlogOption(cursor: Cursor): void {
  cursor.acceptAny('NO_WRITE_TO_BINLOG', 'LOCAL');
}

/** Reads as many options as there are. Only `CREATE TABLE` allows commas between them. */
export function tableOptions(cursor: Cursor, { commas = false } = {}): TableOptions {
  const options: TableOptions = {};
  while (readOption(cursor, options)) if (commas) cursor.accept(',');
  return options;
}

function readOption(cursor: Cursor, options: TableOptions): boolean {
  const isDefault = cursor.accept('DEFAULT');
  const named = acceptCharsetKeyword(cursor) ? 'charset' : cursor.acceptPhrase(NAMED_OPTIONS);
  if (named) {
    cursor.accept('=');
    if (!cursor.accept('DEFAULT')) options[named] = wordOrString(cursor).toLowerCase();
  } else if (cursor.accept('AUTO_INCREMENT')) {
    cursor.accept('=');
    options.autoIncrement = BigInt(digits(cursor));
  } else if (cursor.at('UNION', '=') || cursor.at('UNION', '(')) {
    cursor.next();
    cursor.accept('=');
    cursor.bracketedItems(tableName);
  } else if (cursor.at('DATA', 'DIRECTORY') || cursor.at('INDEX', 'DIRECTORY') || cursor.at('READ', 'ONLY')) {
    cursor.next();
    skipOptionValue(cursor);
  } else if (IGNORED_OPTIONS.has(cursor.token.keyword)) {
    skipOptionValue(cursor);
  } else {
    return isDefault && cursor.fail('CHARACTER SET or COLLATE');
  }
  return true;
}
