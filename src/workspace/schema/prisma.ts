import { quoteIdentifier, quoteString } from '../../sql';
import type { Translation } from './schema-file';

/** The column types that Prisma's MySQL connector picks. */
const TYPES: Readonly<Record<string, string>> = {
  String: 'varchar(191)',
  Boolean: 'tinyint(1)',
  Int: 'int',
  BigInt: 'bigint',
  Float: 'double',
  Decimal: 'decimal(65, 30)',
  DateTime: 'datetime(3)',
  Json: 'json',
  Bytes: 'longblob',
};
const ACTIONS: Readonly<Record<string, string>> = {
  Cascade: 'CASCADE',
  Restrict: 'RESTRICT',
  NoAction: 'NO ACTION',
  SetNull: 'SET NULL',
};

interface Block {
  kind: string;
  name: string;
  /** The line of the opening brace, from 0. */
  line: number;
  fields: Map<string, Field>;
  /** The `@@` lines, without those signs. */
  attributes: string[];
}

interface Field {
  column: string;
  type: string;
  optional: boolean;
  attributes: string;
}

/** Translates a Prisma schema to the DDL that Prisma Migrate would write for it. */
export function translatePrisma(text: string): Translation {
  const lines = text.split('\n').map((line) => line.replace(/("(?:[^"\\]|\\.)*")|\/\/.*/g, '$1').trim());
  const blocks = readBlocks(lines);
  const source = /\bdatasource\s+\w+\s*\{[^}]*/.exec(lines.join('\n'))?.[0] ?? '';
  const provider = /provider\s*=\s*"(\w+)"/.exec(source)?.[1];
  const hasForeignKeys = !/(relationMode|referentialIntegrity)\s*=\s*"prisma"/.test(source);
  const ddl = lines.map(() => '');
  const foreignKeys: string[] = [];
  for (const model of [...blocks.values()].filter(({ kind }) => kind === 'model')) {
    ddl[model.line] = createTable(model, blocks);
    if (hasForeignKeys) foreignKeys.push(...foreignKeysOf(model, blocks));
  }
  const database = provider === 'mysql' ? 'mysql' : provider === 'sqlite' ? 'in-process' : 'other';
  return { ddl: [...ddl, ...foreignKeys].join('\n'), database: provider ? database : undefined };
}

function readBlocks(lines: readonly string[]): Map<string, Block> {
  const blocks = new Map<string, Block>();
  let block: Block | undefined;
  lines.forEach((text, line) => {
    const [, kind, name] = /^(model|enum)\s+(\w+)\s*\{/.exec(text) ?? [];
    const [, field, type = '', optional, attributes = ''] = /^(\w+)\s*([\w[\]]*)(\?)?(.*)/.exec(text) ?? [];
    if (kind && name) blocks.set(name, (block = { kind, name, line, fields: new Map(), attributes: [] }));
    else if (text.startsWith('}')) block = undefined;
    else if (text.startsWith('@@')) block?.attributes.push(text.slice(2));
    else if (field) {
      const column = /@map\((?:name:\s*)?"([^"]+)"/.exec(attributes)?.[1] ?? field;
      block?.fields.set(field, { column, type, optional: Boolean(optional), attributes });
    }
  });
  return blocks;
}

function tableOf({ name, attributes }: Block): string {
  return attributes.map((line) => /^map\((?:name:\s*)?"([^"]+)"/.exec(line)?.[1]).find(Boolean) ?? name;
}

function createTable(model: Block, blocks: ReadonlyMap<string, Block>): string {
  const columns = [...model.fields.values()].flatMap((field) => column(field, blocks.get(field.type)));
  const onFields = [...model.fields].flatMap(([name, { attributes }]) =>
    [...attributes.matchAll(/@(id|unique)\b(?:\(([^)]*)\))?/g)].map(
      ([, kind, options = '']) => `${kind}([${name}(${options})], ${options})`,
    ),
  );
  const keys = [...onFields, ...model.attributes].flatMap((attribute) => key(attribute, model));
  const members = [...columns, ...keys].join(', ');
  return `CREATE TABLE ${quoteIdentifier(tableOf(model))} (${members}) COLLATE utf8mb4_unicode_ci;`;
}

/** Nothing for a relation, which has no column of its own. */
function column(field: Field, block: Block | undefined): string[] {
  const [, unsigned, native] = /@db\.(Unsigned)?(\w+(?:\([\d, ]+\))?)/.exec(field.attributes) ?? [];
  const members = block?.kind === 'enum' ? [...block.fields.values()].map((each) => each.column) : undefined;
  const type = members ? `enum(${members.map(quoteString).join(', ')})` : (native ?? TYPES[field.type]);
  if (!type) return [];
  const modifiers = [unsigned ?? '', field.optional ? '' : 'NOT NULL', defaultOf(field, block)];
  return [`${quoteIdentifier(field.column)} ${type} ${modifiers.join(' ')}`];
}

function defaultOf({ attributes, type }: Field, block: Block | undefined): string {
  const [, text, word = ''] = /@default\((?:"((?:[^"\\]|\\.)*)"|([\w.-]+))/.exec(attributes) ?? [];
  const literal = text ?? block?.fields.get(word)?.column;
  if (word === 'autoincrement') return 'AUTO_INCREMENT';
  if (word === 'now') return 'DEFAULT (CURRENT_TIMESTAMP)';
  if (literal !== undefined && type !== 'DateTime') return `DEFAULT (${quoteString(literal)})`;
  // The other functions, such as `uuid()`, run in the client.
  return /^(true|false|-?[\d.]+)$/.test(word) ? `DEFAULT ${word}` : '';
}

function key(attribute: string, model: Block): string[] {
  const [, kind, list = '', options = ''] =
    /^(id|unique|index|fulltext)\((?:[^[]*\[([^\]]*)\]|\w+)(.*)/.exec(attribute) ?? [];
  if (!kind) return [];
  const parts = [...(list || attribute.slice(kind.length + 1)).matchAll(/(\w+)(\([^)]*\))?/g)].map(
    ([, name = '', details = '']) => ({ column: model.fields.get(name)?.column ?? name, details }),
  );
  const columns = parts.map(({ column, details }) => {
    const length = /length:\s*(\d+)/.exec(details)?.[1];
    return `${quoteIdentifier(column)}${length ? `(${length})` : ''}${/sort:\s*Desc/.test(details) ? ' DESC' : ''}`;
  });
  if (kind === 'id') return [`PRIMARY KEY (${columns.join(', ')})`];
  const given = (kind === 'unique' ? /map:\s*"([^"]+)"/ : /(?:map|name):\s*"([^"]+)"/).exec(options)?.[1];
  const name =
    given ??
    constraintName(
      model,
      parts.map((part) => part.column),
      kind === 'unique' ? 'key' : 'idx',
    );
  return [`${kind === 'index' ? '' : kind} KEY ${quoteIdentifier(name)} (${columns.join(', ')})`];
}

function constraintName(model: Block, columns: readonly string[], suffix: string): string {
  return `${[tableOf(model), ...columns].join('_').slice(0, 63 - suffix.length)}_${suffix}`;
}

function foreignKeysOf(model: Block, blocks: ReadonlyMap<string, Block>): string[] {
  return [...model.fields.values()].flatMap(({ type, optional, attributes }) => {
    const parent = blocks.get(type);
    const option = (name: string): string | undefined =>
      new RegExp(`\\b${name}:\\s*(\\[[^\\]]*|"[^"]*|\\w+)`).exec(attributes)?.[1]?.replace(/^["[]/, '');
    const columnsOf = (block: Block, list: string): string[] =>
      (option(list)?.match(/\w+/g) ?? []).map((name) => block.fields.get(name)?.column ?? name);
    const columns = columnsOf(model, 'fields');
    if (!parent || columns.length === 0) return [];
    const name = option('map') ?? constraintName(model, columns, 'fkey');
    const statement = [
      `ALTER TABLE ${quoteIdentifier(tableOf(model))} ADD CONSTRAINT ${quoteIdentifier(name)}`,
      `FOREIGN KEY (${columns.map(quoteIdentifier).join(', ')}) REFERENCES ${quoteIdentifier(tableOf(parent))}`,
      `(${columnsOf(parent, 'references').map(quoteIdentifier).join(', ')})`,
      `ON DELETE ${ACTIONS[option('onDelete') ?? ''] ?? (optional ? 'SET NULL' : 'RESTRICT')}`,
      `ON UPDATE ${ACTIONS[option('onUpdate') ?? ''] ?? 'CASCADE'};`,
    ];
    return [statement.join(' ')];
  });
}
