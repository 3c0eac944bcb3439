import { Declined, ParseError } from '../errors';
import { Lexer, type Token } from '../lexer/lexer';
import { MAX_CHAIN_LENGTH, MAX_LIST_LENGTH, MAX_NESTING, MAX_STATEMENT_LENGTH } from '../limits';
import type { Span } from '../span';

/** Keywords, or several with spaces between, and what each stands for. The first that matches wins. */
export type Phrases<T> = Readonly<Record<string, T>>;

export type Rule<T> = (cursor: Cursor) => T;

/** The parser's place in one statement. It looks ahead freely and never goes back. */
export class Cursor {
  token: Token;
  /** How many `?` and `%s` have been read. */
  positionalPlaceholders = 0;
  /** Inside a trigger, routine or event: the variables in scope, in lower case. */
  locals: string[] | undefined;

  private readonly lexer: Lexer;
  private readonly ahead: Token[] = [];
  private aheadUsed = 0;
  private previous: Span = { start: 0, end: 0 };
  private depth = 0;

  constructor(readonly text: string) {
    this.lexer = new Lexer(text);
    this.token = this.lexer.next();
  }

  get start(): number {
    return this.token.start;
  }

  /** From `start` to the end of the last token read. */
  spanFrom(start: number): Span {
    return { start, end: Math.max(start, this.previous.end) };
  }

  peek(distance: number): Token {
    if (distance === 0) return this.token;
    for (;;) {
      const token = this.ahead[this.aheadUsed + distance - 1];
      if (token) return token;
      this.ahead.push(this.lexer.next());
    }
  }

  next(): Token {
    const { token } = this;
    if (token.end > MAX_STATEMENT_LENGTH) this.refuse('A statement', MAX_STATEMENT_LENGTH, 'characters');
    this.previous = token;
    if (this.ahead.length === 0) {
      this.token = this.lexer.next();
    } else {
      this.token = this.peek(1);
      if (++this.aheadUsed === this.ahead.length) this.ahead.length = this.aheadUsed = 0;
    }
    return token;
  }

  /** Whether the next tokens are these keywords or symbols, in order. */
  at(first: string, ...rest: string[]): boolean {
    if (this.token.keyword !== first) return false;
    for (let i = 0; i < rest.length; i++) if (this.peek(i + 1).keyword !== rest[i]) return false;
    return true;
  }

  atEnd(): boolean {
    return this.token.kind === 'end' || this.token.keyword === ';';
  }

  accept(first: string, ...rest: string[]): boolean {
    if (this.token.keyword !== first || !this.at(first, ...rest)) return false;
    for (let read = 0; read <= rest.length; read++) this.next();
    return true;
  }

  /** Reads one of several keywords, if it is there, and gives it in lower case. */
  acceptAny<const Keyword extends string>(...keywords: Keyword[]): Lowercase<Keyword> | undefined {
    if (!(keywords as string[]).includes(this.token.keyword)) return undefined;
    return this.next().keyword.toLowerCase() as Lowercase<Keyword>;
  }

  acceptPhrase<const T>(phrases: Phrases<T>): T | undefined {
    const { keyword } = this.token;
    if (keyword === '') return undefined;
    for (const phrase in phrases) {
      if (!phrase.startsWith(keyword)) continue;
      const [first = '', ...rest] = phrase.split(' ');
      if (this.accept(first, ...rest)) return phrases[phrase];
    }
    return undefined;
  }

  expect(...keywords: string[]): void {
    for (const keyword of keywords) if (!this.accept(keyword)) this.fail(spell(keyword));
  }

  expectAny<const Keyword extends string>(...keywords: Keyword[]): Lowercase<Keyword> {
    return this.acceptAny(...keywords) ?? this.fail(alternatives(keywords));
  }

  expectPhrase<const T>(phrases: Phrases<T>): T {
    return this.acceptPhrase(phrases) ?? this.fail(alternatives(Object.keys(phrases)));
  }

  /** One or more, with commas between. */
  list<T>(item: Rule<T>): T[] {
    const items = [item(this)];
    while (this.accept(',')) this.limitList(items.push(item(this)));
    return items;
  }

  bracketed<T>(inside: Rule<T>): T {
    const { start, end } = this.token;
    this.expect('(');
    const result = this.nested(inside);
    if (this.atEnd()) throw new ParseError('This bracket is never closed.', { start, end });
    this.expect(')');
    return result;
  }

  bracketedList<T>(item: Rule<T>): T[] {
    return this.bracketed(() => this.list(item));
  }

  /** Like `bracketedList`, but `()` will do. */
  bracketedItems<T>(item: Rule<T>): T[] {
    return this.bracketed(() => (this.at(')') ? [] : this.list(item)));
  }

  /** Every recursion in the grammar goes through here, so that no input can overflow the stack. */
  nested<T>(inside: Rule<T>): T {
    if (++this.depth > MAX_NESTING) this.refuse('Nesting', MAX_NESTING, 'levels');
    const result = inside(this);
    this.depth--;
    return result;
  }

  limitList(length: number): void {
    if (length > MAX_LIST_LENGTH) this.refuse('A list', MAX_LIST_LENGTH, 'items');
  }

  limitChain(length: number): void {
    if (length > MAX_CHAIN_LENGTH) this.refuse('A chain', MAX_CHAIN_LENGTH, 'operators, joins or unions');
  }

  skipToEnd(): void {
    while (!this.atEnd()) this.next();
  }

  fail(expected: string): never {
    if (!this.atEnd()) this.reject(`Expected ${expected}, but found ${describe(this.token)}.`);
    const { start, end } = this.previous;
    throw new ParseError(`The statement is incomplete: expected ${expected}.`, { start, end });
  }

  /** A syntax error at the current token. */
  reject(message: string): never {
    throw new ParseError(message, { start: this.token.start, end: this.token.end });
  }

  decline(reason: string): never {
    throw new Declined(reason, { start: this.token.start, end: this.token.end });
  }

  private refuse(what: string, limit: number, unit: string): never {
    this.decline(`${what} of more than ${limit.toLocaleString('en')} ${unit} is past the limit.`);
  }
}

function spell(keyword: string): string {
  return /^\w/.test(keyword) ? keyword : `"${keyword}"`;
}

function alternatives(keywords: string[]): string {
  return keywords
    .map(spell)
    .join(', ')
    .replace(/, (?=[^,]*$)/, ' or ');
}

const LONGEST_QUOTED_TOKEN = 64;

/** A string may be a password, so its text stays out of messages. */
function describe(token: Token): string {
  return token.kind === 'string' ? 'a string' : `"${token.value.slice(0, LONGEST_QUOTED_TOKEN)}"`;
}
