/** Takes off what clients, error logs and log collectors put around the lines that InnoDB prints. */

export interface LogLine {
  readonly text: string;
  /** 1-based, in the text as it was given. */
  readonly line: number;
  /** It opened with the error log's own prefix, so it is no part of a statement. */
  readonly isEntry: boolean;
  readonly time?: string;
}

/** How the lines of a report start. */
const OPENINGS = String.raw`\*\*\* |TRANSACTION [\w ()]{1,40}, ACTIVE|(?:MySQL|MariaDB) thread id |RECORD LOCKS |TABLE LOCK |Record lock, | ?\d+: (?:len \d|SQL )`;
const ESCAPED_BREAK = new RegExp(String.raw`\\n(?:${OPENINGS})`);
const ESCAPES: Partial<Record<string, string>> = { n: '\n', r: '', t: '\t', 0: '\0', '\\': '\\', '"': '"' };
const LOST_BREAK = new RegExp(` (?=${OPENINGS})`);
/** A thread's state may be "update", with the statement right behind it. */
const STATEMENT_START = / (?=\/\*|(?:select|insert|replace|delete|with|update(?! +(?:insert|replace) )) )/i;

const TIME = String.raw`(\d{4}-\d\d-\d\d[T ] ?\d\d?:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)?|\d{6} +\d\d?:\d\d:\d\d)`;
const ENTRY = new RegExp(
  String.raw`^\s*${TIME}(?: +(?:0x)?[\da-f]+)? *(?:\[\w+\](?: \[MY-\d+\] \[\w+\]| InnoDB:)?|InnoDB:|$)`,
);
/** Some builds name the source line that wrote an entry. */
const SOURCE_SUFFIX = / \(\w+\.cc:\d+\)\s*$/;
/** A line that the server itself never prefixes, and so shows what a collector put before every line. */
const PREFIXED = /^(.{0,300}?)(?:TRANSACTION [\w ()]{1,40}, ACTIVE|RECORD LOCKS |TABLE LOCK )/;

export function unwrap(text: string): LogLine[] {
  const lines = text
    .replace(/^\uFEFF/, '')
    .replaceAll('\u00A0', ' ')
    .split(/\r\n?|\n/)
    .flatMap((whole, position) => linesIn(whole).map((text) => ({ text, line: position + 1 })));
  let prefix = prefixShownBy(lines.find(({ text }) => prefixShownBy(text))?.text ?? '');
  return lines.map(({ text, line }) => {
    if (!prefix?.test(text)) prefix = prefixShownBy(text) ?? prefix;
    const bare = prefix ? text.replace(prefix, '') : text;
    const entry = ENTRY.exec(bare);
    if (!entry) return { text: bare, line, isEntry: false };
    return {
      text: bare.slice(entry[0].length).replace(SOURCE_SUFFIX, ''),
      line,
      isEntry: true,
      time: entry[1],
    };
  });
}

/** One line of the text may hold many: as JSON, with `\n` escapes, or with spaces where the breaks were. */
function linesIn(line: string): string[] {
  const message = line.startsWith('{') ? messageIn(line) : undefined;
  if (message !== undefined) return message.replace(/\r?\n$/, '').split(/\r?\n/);
  if (ESCAPED_BREAK.test(line))
    return line.replace(/\\(.)/g, (escape, letter: string) => ESCAPES[letter] ?? escape).split('\n');
  if (!line.includes(', ACTIVE') || !line.includes(' thread id ')) return [line];
  return line.split(LOST_BREAK).flatMap((part) => {
    const start = part.includes(' thread id ') ? part.search(STATEMENT_START) : -1;
    return start < 0 ? [part] : [part.slice(0, start), part.slice(start + 1)];
  });
}

/** From the server's JSON log, or Docker's, or a collector's. */
function messageIn(line: string): string | undefined {
  try {
    const { msg, log, message, textPayload } = JSON.parse(line) as Record<string, unknown>;
    return [msg, log, message, textPayload].find((field) => typeof field === 'string');
  } catch {
    return undefined;
  }
}

/** Such as `db-1  | ` or `Dec 21 08:45:53 host mysqld[812]: `, whatever its numbers. */
function prefixShownBy(line: string): RegExp | undefined {
  const prefix = PREFIXED.exec(line)?.[1];
  // The list of running transactions puts dashes before each.
  if (!prefix?.trim() || prefix.endsWith('---') || ENTRY.exec(prefix)?.[0].includes('[')) return undefined;
  const shape = prefix
    .trimEnd()
    .replace(/[^\w\s]/g, '\\$&')
    .replace(/\d+/g, '\\d+')
    .replace(/\s+/g, '\\s+');
  return new RegExp(`^${shape} ?`);
}
