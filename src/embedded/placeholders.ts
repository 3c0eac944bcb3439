/** Decides what each hole and each driver's placeholder is, from the SQL around it: a value, or more SQL. */
import type { Span } from '../sql';
import type { EmbeddedSql, HostValue } from './found';
import { MappedText } from './mapped-text';
import { HOLE, type Hole, type Rendering } from './template';

/** The arguments that go with a statement, as the code writes them. */
export interface Bindings {
  positional: (string | undefined)[];
  named: Map<string, string>;
}

export interface Conventions {
  bindings?: Bindings;
  /** `@name` is a parameter, as in ADO.NET, and not a user variable. */
  atParameters?: boolean;
}

export type Filled = Pick<EmbeddedSql, 'sql' | 'values' | 'declined'>;

const TOKEN = new RegExp(
  [
    /(?<comment>\/\*[^]*?(?:\*\/|$)|(?:--(?=\s)|#(?!\{)).*)/,
    /(?<quoted>'(?:[^'\\]|\\[^]|'')*'?|"(?:[^"\\]|\\[^]|"")*"?)/,
    /(?<name>`[^`]*`?|\?\?|@@[\w.]+)/,
    /(?<![\w)])<(?<marker>\w+)>(?!\w)/,
    /(?<parameter>[?:]#\{[^{}\n]*\}|\?\w*|(?<![:\w]):\w+(?:\.\w+)*|@\w+|%(?:\(\w+\))?[sdvfq]\b|[#$]?\{[^{}\n]*\})/,
    /(?<word>[\w$\u0080-\uFFFC]+)/,
    /\S/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

const CLAUSES = /^(SELECT|FROM|JOIN|WHERE|ON|HAVING|SET|UPDATE|INTO|VALUES?|BY|LIMIT)$/;
const BEFORE_VALUE =
  /^([-=<>+/%&|^]|LIKE|REGEXP|RLIKE|ESCAPE|BETWEEN|LIMIT|OFFSET|INTERVAL|WHEN|THEN|ELSE|DIV|MOD|BINARY)$/;
const BEFORE_CONDITIONS =
  /^(\(|,|WHERE|AND|OR|NOT|ON|HAVING|FROM|JOIN|EXISTS|USING|INDEX|KEY|PARTITION|AS|UNION|ALL)$/;
const HAS_UNIT = /^(?:[-+*/\uFFFC]|(?:MICRO)?SECOND|MINUTE|HOUR|DAY|WEEK|MONTH|QUARTER|YEAR)/i;
/** The spellings that the SQL lexer reads as they are. */
const KNOWN_SPELLING = /^(\?\d*|:\w+|#\{.*|%s|%\(\w+\)s)$/;
const CONSTANT = /^(?:-?\d+|'[^']*'|"[^"$#]*"|(?:\w+(?:\.|::))*[A-Z][A-Z\d_]{3,})$/;
const ASSIGNED_VARIABLE = /@\w+(?=\s*:=)|@(?<=\b(?:INTO|SET)\s+@)\w+/gi;
const UNFINISHED = /^([(,=]|WHERE|AND|OR|SET|VALUES?|IN|FROM|JOIN|BY|LIMIT)$/;

/** The statement itself, or what is between a pair of parentheses. */
interface Level {
  clause: string;
  holds: 'sql' | 'columns' | 'row' | 'list' | 'arguments';
  commas: number;
}

export function fillPlaceholders(rendering: Rendering, conventions: Conventions): Filled {
  return new Filler(rendering, conventions).fill();
}

class Filler {
  private readonly source: MappedText;
  private readonly holes: Iterator<Hole, undefined>;
  private readonly output: MappedText[] = [];
  private readonly values: HostValue[] = [];
  private readonly userVariables: ReadonlySet<string>;
  private declined?: Filled['declined'];
  private copied = 0;
  private written = 0;
  private level: Level = { clause: '', holds: 'sql', commas: 0 };
  private readonly outer: Level[] = [];
  private previous = '';
  private inBetween = false;
  /** The length of an `INSERT`'s list of columns. */
  private columns = 0;
  private position = 0;

  constructor(
    rendering: Rendering,
    private readonly conventions: Conventions,
  ) {
    this.source = rendering.text;
    this.holes = rendering.holes.values();
    this.userVariables = new Set(rendering.text.text.match(ASSIGNED_VARIABLE));
  }

  fill(): Filled {
    for (const match of this.source.text.matchAll(TOKEN)) {
      const [token, { comment, quoted, marker, parameter } = {}] = [match[0], match.groups];
      const span = { start: match.index, end: match.index + token.length };
      if (comment)
        this.replace(
          span,
          token.replaceAll(HOLE, () => this.nextHole().expression.replace(/\W/g, '')),
        );
      else if (quoted && token.includes(HOLE)) this.quotedValue(token, span);
      else if (token === HOLE) this.hole(span, this.nextHole().expression);
      else if (marker) this.hole(span, marker);
      else if (token.includes(HOLE) || token === '??') this.splicedName(token, span);
      else if (parameter) this.parameter(token, span);
      if (!comment) this.advance(quoted || parameter ? '?' : token.toUpperCase());
    }
    const end = this.source.text.trimEnd().length;
    if (UNFINISHED.test(this.previous)) {
      this.decline(
        'The rest of this statement is added at run time.',
        this.source.toFile({ start: end - 1, end }),
      );
    }
    const sql = MappedText.join([...this.output, this.source.slice(this.copied)]);
    return { sql, values: this.values, declined: this.declined };
  }

  private advance(token: string): void {
    const { level, previous } = this;
    if (token === '(') {
      this.outer.push(level);
      this.level = { clause: '', holds: this.opened(), commas: 0 };
    } else if (token === ')') {
      if (level.holds === 'columns') this.columns = level.commas + 1;
      this.level = this.outer.pop() ?? level;
    } else if (token === ',') level.commas += 1;
    else if (CLAUSES.test(token) && !(token.startsWith('VALUE') && level.clause === 'UPDATE')) {
      level.clause = token;
      if (token === 'SELECT') level.holds = 'sql';
    }
    this.inBetween = token === 'BETWEEN' || (this.inBetween && previous !== 'AND');
    this.previous = token;
  }

  private opened(): Level['holds'] {
    const { previous, level } = this;
    if (previous === 'IN') return 'list';
    if (level.clause === 'INTO') return 'columns';
    if (level.clause.startsWith('VALUE')) return 'row';
    if (level.holds !== 'sql') return 'arguments';
    return BEFORE_CONDITIONS.test(previous) ? 'sql' : 'arguments';
  }

  private expectsValue(): boolean {
    const { previous, level } = this;
    if (previous === '(' || previous === ',') {
      return level.clause === 'LIMIT' || (level.holds !== 'sql' && level.holds !== 'columns');
    }
    if (previous === '*') return level.clause !== 'SELECT';
    return BEFORE_VALUE.test(previous) || (previous === 'AND' && this.inBetween);
  }

  /** An interpolation, or a marker such as `<ids>` that JDBI or the code itself replaces. */
  private hole(span: Span, expression: string): void {
    const following = this.source.text.slice(span.end, span.end + 200).trimStart();
    const [next] = following;
    const isAlone = this.previous === '(' && next === ')';
    if (this.previous === 'IN') this.replace(span, '(?, ?)');
    else if (isAlone && this.level.holds === 'list') this.replace(span, '?, ?');
    else if (isAlone && this.level.holds === 'row' && this.columns > 1) this.replace(span, this.row());
    else if (this.startsRows()) this.replace(span, `(${this.row()})`);
    else if (this.previous === 'INTERVAL' && !HAS_UNIT.test(following)) this.replace(span, '? DAY');
    else if (this.expectsValue() && next !== '.' && next !== '(') this.replace(span, '?', [expression]);
    else this.spliced(span, expression);
  }

  /** `'${name}'` is one value, and `'%${name}%'` is put together from one. */
  private quotedValue(token: string, span: Span): void {
    const quote = token.charAt(0);
    const pieces = token
      .slice(1, -1)
      .split(/(\uFFFC)/)
      .filter(Boolean);
    const expressions = pieces.filter((piece) => piece === HOLE).map(() => this.nextHole().expression);
    const operands = pieces.map((piece) => (piece === HOLE ? '?' : quote + piece + quote));
    const hasWildcard = pieces.some((piece) => piece.includes('%'));
    if (hasWildcard) this.replace(span, `CONCAT(${operands.join(', ')})`);
    else this.replace(span, '?', pieces.length === 1 ? expressions : []);
  }

  private splicedName(token: string, span: Span): void {
    const shown = token.replaceAll(HOLE, () => `\${${this.nextHole().expression}}`);
    this.replace(span, shown);
    this.declineSplice(shown, span);
  }

  private spliced(span: Span, expression: string): void {
    this.replace(span, `\${${expression}}`);
    this.declineSplice(expression, span);
  }

  private parameter(token: string, span: Span): void {
    if (token.startsWith('@') && !this.isAtParameter(token)) return;
    const expression = this.argumentFor(token);
    const respelled = /^[@?]\w+$/.test(token) ? `:${token.slice(1)}` : '?';
    const spelled = KNOWN_SPELLING.test(token) ? token : respelled;
    // Some drivers expand an array into a list or into rows, and an object into assignments.
    if (this.previous === 'IN') this.replace(span, `(${spelled})`);
    else if (this.startsRows()) this.replace(span, `(${this.row()})`);
    else if (
      this.previous === 'SET' ||
      (/^[%{$]/.test(token) && !this.expectsValue() && !this.isBound(token))
    ) {
      this.declineSplice(token, span);
    } else this.replace(span, spelled, expression ? [expression] : []);
  }

  /** Python's drivers quote what they put in for `%s`, so it is a value wherever one can stand. */
  private isBound(token: string): boolean {
    const mayBeValue = this.level.clause === 'SELECT' || /^(\(|,|AND|OR|NOT|IS)$/.test(this.previous);
    return (
      token.endsWith('s') &&
      mayBeValue &&
      this.level.holds !== 'columns' &&
      this.conventions.bindings !== undefined
    );
  }

  private isAtParameter(token: string): boolean {
    const { atParameters, bindings } = this.conventions;
    return (
      !this.userVariables.has(token) &&
      (atParameters === true || bindings?.named.has(token.slice(1).toLowerCase()) === true)
    );
  }

  private argumentFor(token: string): string | undefined {
    const { positional = [], named } = this.conventions.bindings ?? {};
    if (/^(\?|%\w|\{\})$/.test(token)) return positional[this.position++];
    const name = /[\w.]+/.exec(token)?.[0] ?? '';
    if (/^\d+$/.test(name)) return positional[Number(name) - (token.startsWith('?') ? 1 : 0)];
    return named?.get(name.toLowerCase()) ?? name;
  }

  private startsRows(): boolean {
    return /^VALUES?$/.test(this.previous) && this.columns > 0;
  }

  private row(): string {
    return Array<string>(this.columns).fill('?').join(', ');
  }

  private nextHole(): Pick<Hole, 'expression'> {
    return this.holes.next().value ?? { expression: '' };
  }

  private replace(span: Span, text: string, expressions: readonly string[] = []): void {
    const offset = this.written + span.start - this.copied;
    for (const expression of expressions)
      this.values.push({ offset, expression, constant: CONSTANT.test(expression) });
    if (text === this.source.text.slice(span.start, span.end)) return;
    this.output.push(
      this.source.slice(this.copied, span.start),
      MappedText.standIn(text, this.source.toFile(span)),
    );
    [this.copied, this.written] = [span.end, offset + text.length];
  }

  private declineSplice(shown: string, span: Span): void {
    const isTable = /^(FROM|JOIN|INTO|UPDATE|TABLES?|TRUNCATE|EXISTS)$/.test(this.previous) && !this.columns;
    const what = isTable ? 'The name of a table' : 'A name or a clause';
    const reason = `${what} is spliced in at run time (${shown.slice(0, 60)}), so the locks depend on it.`;
    this.decline(reason, this.source.toFile(span));
  }

  private decline(reason: string, span: Span): void {
    this.declined ??= { reason, span };
  }
}
