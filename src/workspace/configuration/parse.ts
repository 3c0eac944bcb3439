import { dirname, relative, resolve } from 'node:path';
import iconv from 'iconv-lite';
import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { RULES, parseIsolation, type ServerSettings, type Settings } from '../../analysis';
import { globMatcher } from '../project/globs';
import type { Configuration, Problem } from './configuration';

const SEVERITIES = ['error', 'warning', 'information', 'off'] as const;

/** Reads JSON with comments and trailing commas. A mistake costs only the setting that it is in. */
export function parseConfiguration(file: string, text: string): Configuration {
  const reader = new Reader(file, text);
  const folder = dirname(file);
  const configuration: Omit<Configuration, 'covers'> = { file, problems: reader.problems };
  let [include, exclude]: (string[] | undefined)[] = [];
  reader.properties(reader.root(), 'setting', {
    $schema: () => undefined,
    schema: (node) => (configuration.schema = reader.paths(node)?.map((path) => resolve(folder, path))),
    isolation: (node) => (configuration.isolation = readIsolation(reader, node)),
    server: (node) => (configuration.server = readServer(reader, node)),
    include: (node) => (include = reader.paths(node)),
    exclude: (node) => (exclude = reader.paths(node)),
    encoding: (node) => (configuration.encoding = readEncoding(reader, node)),
    rules: (node) => (configuration.severities = readSeverities(reader, node)),
  });
  const [included, excluded] = [filterOf(include ?? ['**']), filterOf(exclude ?? [])];
  const covers = (path: string): boolean =>
    included(relative(folder, path)) && !excluded(relative(folder, path));
  return { ...configuration, covers };
}

/** As in `.gitignore`, a pattern such as `*.test.ts` holds at any depth. */
const filterOf = (patterns: readonly string[]): ((path: string) => boolean) =>
  globMatcher(patterns.map((pattern) => (/^[^/]*\*[^/]*$/.test(pattern) ? `**/${pattern}` : pattern)));

function readIsolation(reader: Reader, node: Node): Settings['isolation'] {
  const level = parseIsolation(String(node.value));
  return level ?? reader.expected(node, 'an isolation level, such as "READ COMMITTED"');
}

function readEncoding(reader: Reader, node: Node): string | undefined {
  const name: unknown = node.value;
  if (typeof name === 'string' && iconv.encodingExists(name)) return name;
  return reader.expected(node, 'the name of an encoding, such as "cp949" or "windows-1252"');
}

function readServer(reader: Reader, object: Node): ServerSettings {
  const server: ServerSettings = {};
  reader.properties(object, 'server variable', {
    innodb_autoinc_lock_mode: (node) => (server.autoincLockMode = reader.oneOf(node, [0, 1, 2] as const)),
    binlog_format: (node) =>
      (server.binlogFormat = reader.oneOf(node, ['ROW', 'MIXED', 'STATEMENT'] as const)),
  });
  return server;
}

function readSeverities(reader: Reader, object: Node): Settings['severities'] {
  const severities: Record<string, (typeof SEVERITIES)[number]> = {};
  const readerOf = (rule: string) => (node: Node) => {
    const severity = reader.oneOf(node, SEVERITIES);
    if (severity) severities[rule] = severity;
  };
  reader.properties(object, 'rule', Object.fromEntries(RULES.map(({ name }) => [name, readerOf(name)])));
  return severities;
}

/** Takes values out of a JSON tree, and notes each mistake with its place. */
class Reader {
  readonly problems: Problem[] = [];

  constructor(
    private readonly path: string,
    private readonly text: string,
  ) {}

  root(): Node | undefined {
    const errors: ParseError[] = [];
    const root = parseTree(this.text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    const [first] = errors;
    if (first) this.note(first.offset, 'error', `This is not valid JSON: ${this.describe(first)}.`);
    return root;
  }

  properties(object: Node | undefined, noun: string, readers: Record<string, (node: Node) => unknown>): void {
    if (object && object.type !== 'object') return this.expected(object, 'an object');
    for (const [key, value] of (object?.children ?? []).map((property) => property.children ?? [])) {
      if (!key || !value) continue;
      const name = String(key.value);
      if (Object.hasOwn(readers, name)) readers[name]?.(value);
      else {
        const known = Object.keys(readers).join(', ');
        this.note(
          key.offset,
          'warning',
          `Unknown ${noun} ${JSON.stringify(name)}. The ${noun}s are: ${known}.`,
        );
      }
    }
  }

  /** One path, or a list of them. Backslashes are read as Windows means them. */
  paths(node: Node): string[] | undefined {
    const items = node.type === 'array' ? (node.children ?? []) : [node];
    const wrong = items.find((item) => item.type !== 'string' || !item.value);
    if (wrong) return this.expected(wrong, 'a path or a glob in quotes');
    return items.map((item) => String(item.value).replaceAll('\\', '/'));
  }

  oneOf<T extends string | number>(node: Node, choices: readonly T[]): T | undefined {
    const choice = choices.find((each) => String(each).toLowerCase() === String(node.value).toLowerCase());
    return choice ?? this.expected(node, `one of ${choices.map((each) => JSON.stringify(each)).join(', ')}`);
  }

  expected(node: Node, what: string): undefined {
    const found = this.text.slice(node.offset, node.offset + Math.min(node.length, 40)).replace(/\s+/g, ' ');
    this.note(node.offset, 'error', `Expected ${what}, but found ${found}.`);
  }

  private describe({ error, offset }: ParseError): string {
    if (/['‘’“”]/.test(this.text.charAt(offset))) return 'strings need straight double quotes';
    const name = printParseErrorCode(error);
    if (name === 'InvalidEscapeCharacter') return 'write paths with forward slashes';
    return name.replace(/\B(?=[A-Z])/g, ' ').toLowerCase();
  }

  private note(offset: number, severity: Problem['severity'], message: string): void {
    const lines = this.text.slice(0, offset).split('\n');
    const column = (lines.at(-1)?.length ?? 0) + 1;
    this.problems.push({ path: this.path, line: lines.length, column, severity, message });
  }
}
