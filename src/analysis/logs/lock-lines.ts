/** The lines that print a lock, its records and their fields. */
import type { Coverage, TableMode } from '../../innodb';
import { fromHex } from '../../values';
import type { Field, PrintedLock, PrintedRecord } from './printed';

const NAME = String.raw`\x60(?:[^\x60]|\x60\x60)+\x60|"(?:[^"]|"")+"|[^\s.\x60"]+`;
const TABLE = new RegExp(String.raw`^(?:(${NAME})\.)?(${NAME})(?: +/\* (.*?) \*/)?(.*)$`);
const RECORD_LOCK = /^RECORD LOCKS (?:space id (\d+) page no (\d+))?.*?\bindex (.+?) of +table (.*)$/;
const TABLE_LOCK = /^TABLE LOCK table (.*)$/;
const TABLE_MODES: readonly TableMode[] = ['IS', 'IX', 'S', 'X', 'AUTO_INC'];
const RECORD = /^Record lock, heap no (\d+)(?: PHYSICAL RECORD: n_fields (\d+);)?(?:.*info bits (\d+))?/;
const DELETE_MARK = 32;
const FIELD = /^(\d+): (?:SQL (NULL|DEFAULT)|len (\d+); hex ([\da-f]*)(.*))/i;

export const opensLock = (text: string): boolean => /^(RECORD LOCKS|TABLE LOCK) /.test(text);

/** Undefined if the line is cut off before its mode. */
export function readLock(text: string): PrintedLock | undefined {
  const [, space, page, index, onRecord] = RECORD_LOCK.exec(text) ?? [];
  const [, first, second, partitions, rest = ''] =
    TABLE.exec(onRecord ?? TABLE_LOCK.exec(text)?.[1] ?? '') ?? [];
  const written = /lock[_ ]mode ([A-Z-]+)/.exec(rest)?.[1]?.replace('-', '_');
  const mode = TABLE_MODES.find((known) => known === written);
  if (second === undefined || !mode) return undefined;
  const common = {
    ...tableNamed(first, second),
    partition: partitions
      ?.match(new RegExp(`(?<=artition )(?:${NAME})`, 'g'))
      ?.map(unquoted)
      .at(-1),
    owner: /trx id (.+?) lock/.exec(rest)?.[1],
    waiting: /\bwaiting\b/.test(rest),
  };
  if (index === undefined) return { ...common, kind: 'table', mode };
  if (mode !== 'S' && mode !== 'X') return undefined;
  return {
    ...common,
    kind: 'record',
    index: unquoted(index),
    ...(space !== undefined && { space: Number(space), page: Number(page) }),
    mode: { strength: mode, coverage: coverageIn(rest) },
  };
}

/** Old servers print `db/table` as one name. */
function tableNamed(database: string | undefined, table: string): { database?: string; table: string } {
  if (database !== undefined) return { database: unquoted(database), table: unquoted(table) };
  const [first = '', second] = unquoted(table).split('/');
  return second === undefined ? { table: first } : { database: first, table: second };
}

function unquoted(name: string): string {
  const quote = name.charAt(0);
  const isQuoted = (quote === '`' || quote === '"') && name.length > 2 && name.endsWith(quote);
  return isQuoted ? name.slice(1, -1).replaceAll(quote + quote, quote) : name;
}

function coverageIn(words: string): Coverage {
  if (words.includes('insert intention')) return 'insert-intention';
  if (words.includes('locks gap')) return 'gap';
  return words.includes('locks rec') ? 'record' : 'next-key';
}

export function readRecord(text: string): PrintedRecord | undefined {
  const [, heapNumber, fieldCount = 0, infoBits = 0] = RECORD.exec(text) ?? [];
  if (heapNumber === undefined) return undefined;
  const deleteMarked = (Number(infoBits) & DELETE_MARK) !== 0;
  return { heapNumber: Number(heapNumber), fieldCount: Number(fieldCount), deleteMarked, fields: [] };
}

export function readField(text: string): { position: number; field: Field } | undefined {
  const [, number, special, length, hex = '', rest = ''] = FIELD.exec(text) ?? [];
  if (number === undefined) return undefined;
  const position = Number(number);
  if (special) return { position, field: special.toUpperCase() === 'NULL' ? 'null' : 'default' };
  const bytes = fromHex(hex.slice(0, hex.length - (hex.length % 2)));
  const total = /; \(total (\d+) bytes/.exec(rest)?.[1] ?? length;
  return { position, field: { bytes, length: Math.max(bytes.length, Number(total)) } };
}
