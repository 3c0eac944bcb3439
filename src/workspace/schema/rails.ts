import pluralize from 'pluralize';
import { quoteIdentifier, quoteString } from '../../sql';
import type { Translation } from './schema-file';

const TYPES: Readonly<Record<string, string>> = {
  unsigned_integer: 'int unsigned',
  unsigned_bigint: 'bigint unsigned',
  boolean: 'tinyint(1)',
};
const INTEGERS_BY_BYTES: Readonly<Record<string, string>> = {
  1: 'tinyint',
  2: 'smallint',
  3: 'mediumint',
  8: 'bigint',
};
const ACTIONS: Readonly<Record<string, string>> = { cascade: 'CASCADE', nullify: 'SET NULL' };
const POSTGRESQL = /^[ \t]*(enable_extension|create_enum|t\.(jsonb|uuid|inet|citext|hstore))\b/m;

/** Translates `schema.rb`. Rails writes that file itself, one call to a line, so lines are enough to go by. */
export function translateRails(text: string): Translation {
  const lines = text.split('\n').map((line) => new Call(line));
  let table: Call | undefined;
  const ddl = lines.map((call) => {
    if (call.method === 'create_table') return openTable((table = call));
    if (call.method === 'add_foreign_key') return foreignKey(call);
    if (call.method === 'add_index')
      return `ALTER TABLE ${quoteIdentifier(call.name)} ADD ${index(call, 1)};`;
    if (!table) return '';
    if (call.method !== 'end') return member(call);
    const closing = `) ${table.option('options') ?? ''} ${characterSet(table)};`;
    table = undefined;
    return closing;
  });
  const database = POSTGRESQL.test(text) ? 'other' : /utf8|InnoDB|latin1/.test(text) ? 'mysql' : undefined;
  // Each member brings its comma, which is one too many in a table that opens without a key.
  return { ddl: ddl.join('\n').replace(/\((\n+),/g, '($1'), database };
}

const VALUE = /"(?:[^"\\]|\\.)*"|\[[^\]]*\]|(?:-> *)?\{[^}]*\}|:?[\w.-]+/.source;
const ARGUMENT = new RegExp(`(?:(\\w+): +|:(\\w+) *=> *)?(${VALUE})`, 'g');

/** One line, such as `t.string "email", limit: 80, null: false`. */
class Call {
  readonly method: string;
  readonly positional: string[] = [];
  private readonly options = new Map<string, string>();

  constructor(line: string) {
    const [, method = '', rest = ''] = /^\s*([\w.]+)(.*)/.exec(line) ?? [];
    this.method = method;
    for (const [, key, oldKey, value = ''] of rest.replace(/ do \|\w+\|.*/, '').matchAll(ARGUMENT)) {
      const name = key ?? oldKey;
      if (name) this.options.set(name, value);
      else this.positional.push(value);
    }
  }

  get name(): string {
    return unquoted(this.positional[0] ?? '');
  }

  written(option: string): string | undefined {
    return this.options.get(option);
  }

  option(option: string): string | undefined {
    const value = this.options.get(option);
    return value && value !== 'nil' ? unquoted(value) : undefined;
  }

  /** An option that is either one value for all columns, or a hash by column. */
  optionFor(option: string, column: string): string | undefined {
    const value = this.option(option);
    if (!value?.startsWith('{')) return value;
    return [...value.matchAll(/(\w+)"?(?::| *=>) *:?(\w+)/g)].find(([, key]) => key === column)?.[2];
  }
}

const unquoted = (value: string): string =>
  value.startsWith('"') ? value.slice(1, -1).replace(/\\(.)/g, '$1') : value.replace(/^:/, '');

const namesIn = (value = ''): string[] =>
  value.startsWith('[') ? (value.match(/"[^"]*"|:\w+/g) ?? []).map(unquoted) : [unquoted(value)];

const columnList = (names: string[]): string => `(${names.map(quoteIdentifier).join(', ')})`;

function characterSet(call: Call): string {
  const [charset, collation] = [call.option('charset'), call.option('collation')];
  return `${charset ? `CHARSET ${charset}` : ''} ${collation ? `COLLATE ${collation}` : ''}`;
}

function openTable(table: Call): string {
  const opening = `CREATE TABLE ${quoteIdentifier(table.name)} (`;
  const [id = 'bigint', key = '"id"'] = [table.option('id'), table.written('primary_key')];
  if (key.startsWith('[')) return `${opening}PRIMARY KEY ${columnList(namesIn(key))}`;
  if (id === 'false') return opening;
  const details = id.startsWith('{') ? new Call(`id ${id.slice(1, -1)}`) : table;
  const type = columnType(id.startsWith('{') ? (details.option('type') ?? 'bigint') : id, details);
  const generated = /int/.test(type) && table.written('default') !== 'nil' ? 'AUTO_INCREMENT' : '';
  return `${opening}${quoteIdentifier(unquoted(key))} ${type} NOT NULL ${generated} PRIMARY KEY`;
}

function member(call: Call): string {
  const kind = call.method.replace(/^\w+\./, '');
  if (kind === call.method || kind === 'check_constraint') return '';
  if (kind === 'index') return `, ${index(call, 0)}`;
  const type =
    kind === 'column' ? unquoted(call.positional[1] ?? '') : columnType(call.option('type') ?? kind, call);
  const expression = call.option('as');
  return [
    `, ${quoteIdentifier(call.name)} ${type}`,
    call.option('collation') ? characterSet(call) : '',
    expression ? `AS (${expression}) ${call.option('stored') === 'true' ? 'STORED' : ''}` : '',
    call.option('null') === 'false' ? 'NOT NULL' : '',
    defaultOf(call, type),
    call.option('auto_increment') === 'true' ? 'AUTO_INCREMENT' : '',
  ].join(' ');
}

function columnType(kind: string, call: Call): string {
  const [limit, precision, scale] = ['limit', 'precision', 'scale'].map((option) => call.option(option));
  const sign = call.option('unsigned') === 'true' ? ' unsigned' : '';
  switch (kind) {
    case 'string':
      return `varchar(${limit ?? 255})`;
    case 'integer':
      return (INTEGERS_BY_BYTES[limit ?? ''] ?? 'int') + sign;
    case 'binary':
      return limit && Number(limit) < 4096 ? `varbinary(${limit})` : 'blob';
    case 'decimal':
      return `decimal(${precision ?? 10}, ${scale ?? 0})${sign}`;
    case 'datetime':
    case 'timestamp':
    case 'time':
      return precision ? `${kind}(${precision})` : kind;
    default:
      return (TYPES[kind] ?? kind) + sign;
  }
}

function defaultOf(call: Call, type: string): string {
  const value = call.written('default');
  if (!value || value === 'nil' || /text|blob|json/.test(type)) return '';
  if (value.startsWith('->')) return /CURRENT_TIMESTAMP/i.test(value) ? 'DEFAULT (CURRENT_TIMESTAMP)' : '';
  return `DEFAULT ${value.startsWith('"') ? quoteString(unquoted(value)) : value}`;
}

function index(call: Call, position: number): string {
  const columns = call.positional[position] ?? '';
  const parts = namesIn(columns).map((column) => {
    if (column.startsWith('(')) return column;
    const length = call.optionFor('length', column);
    return `${quoteIdentifier(column)}${length ? `(${length})` : ''} ${call.optionFor('order', column) ?? ''}`;
  });
  const kind = call.option('unique') === 'true' ? 'UNIQUE' : (call.option('type') ?? '');
  const name = call.option('name');
  return `${kind} KEY ${name ? quoteIdentifier(name) : ''} (${parts.join(', ')})`;
}

function foreignKey(call: Call): string {
  const parent = unquoted(call.positional[1] ?? '');
  const name = call.option('name');
  const action = (event: string): string => ACTIONS[call.option(`on_${event}`) ?? ''] ?? 'RESTRICT';
  const columns = namesIn(call.written('column') ?? `${pluralize.singular(parent)}_id`);
  return [
    `ALTER TABLE ${quoteIdentifier(call.name)} ADD ${name ? `CONSTRAINT ${quoteIdentifier(name)}` : ''}`,
    `FOREIGN KEY ${columnList(columns)}`,
    `REFERENCES ${quoteIdentifier(parent)} ${columnList(namesIn(call.written('primary_key') ?? 'id'))}`,
    `ON DELETE ${action('delete')} ON UPDATE ${action('update')};`,
  ].join(' ');
}
