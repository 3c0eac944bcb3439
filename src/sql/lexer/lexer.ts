import { ParseError } from '../errors';
import type { Span } from '../span';
import {
  endOfBlockComment,
  endOfHashPlaceholder,
  endOfLine,
  endOfMatch,
  endOfName,
  endOfQuote,
  isDigit,
  isNameCharacter,
  isSpace,
  isTypographicQuote,
  opensDashComment,
  startOfVersionedCode,
  unclosedMessage,
} from './characters';
import { unquote } from './quoting';

export type TokenKind =
  | 'word'
  | 'quoted-name'
  | 'string'
  | 'integer'
  | 'decimal'
  | 'float'
  | 'hex'
  | 'bit'
  /** `?`, `?1` and `#{name}`. Whether `%s` or `:name` is one depends on the grammar, so the parser decides. */
  | 'placeholder'
  | 'symbol'
  | 'end';

export interface Token extends Span {
  kind: TokenKind;
  /** The text without quotes and escapes; the digits of a hex or bit literal. */
  value: string;
  /** What the grammar matches: a word in upper case, or a symbol. Empty for anything else. */
  keyword: string;
  /** The optimizer-hint comment that stands just before the token. */
  hint: Span | undefined;
}

const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy;
const PREFIXED_DIGITS = /^0(?:x[\da-fA-F]+|b[01]+)$/;
const LONG_SYMBOL = /<=>|->>|<[=><]|>[=>]|!=|:=|&&|\|\||->|@@/y;
const QUESTION_MARK = /\?\d*/y;

/** Reads tokens on demand, so that a parse that fails early has cost little. */
export class Lexer {
  private position = 0;
  private inVersionedComment = false;
  private hint: Span | undefined;
  private endOfLastName = -1;

  constructor(private readonly text: string) {}

  next(): Token {
    this.skipBlanksAndComments();
    const { text, position } = this;
    if (position >= text.length) return this.emit('end', position, '');
    const code = text.charCodeAt(position);
    if (isDigit(code) && !this.afterQualifier()) return this.number();
    if (isNameCharacter(code)) return this.word();
    switch (text[position]) {
      case "'":
      case '"':
        return this.quoted('string');
      case '`':
        return this.quoted('quoted-name');
      case '?':
      case '#':
        return this.placeholder();
      case '.':
        if (position !== this.endOfLastName && isDigit(text.charCodeAt(position + 1))) return this.number();
        return this.symbol(position + 1);
      case ',':
      case '(':
      case ')':
        return this.symbol(position + 1);
      default:
        if (isTypographicQuote(code)) throw typographicQuote(text, position);
        return this.symbol(endOfMatch(LONG_SYMBOL, text, position) ?? position + 1);
    }
  }

  private emit(kind: TokenKind, end: number, value: string, keyword = ''): Token {
    const token = { kind, start: this.position, end, value, keyword, hint: this.hint };
    this.position = end;
    this.hint = undefined;
    return token;
  }

  private skipBlanksAndComments(): void {
    while (this.position < this.text.length) {
      const end = isSpace(this.text.charCodeAt(this.position)) ? this.position + 1 : this.comment();
      if (end === undefined) return;
      this.position = end;
    }
  }

  /** The end of the comment here, or of the mark that opens or closes a versioned one. */
  private comment(): number | undefined {
    const { text, position } = this;
    switch (text[position]) {
      case '-':
        return opensDashComment(text, position) ? endOfLine(text, position) : undefined;
      case '#':
        return endOfHashPlaceholder(text, position) ? undefined : endOfLine(text, position);
      case '/':
        return text[position + 1] === '*' ? this.blockComment() : undefined;
      case '*':
        if (!this.inVersionedComment || text[position + 1] !== '/') return undefined;
        this.inVersionedComment = false;
        return position + 2;
      default:
        return undefined;
    }
  }

  private blockComment(): number {
    const { text, position: start } = this;
    const code = startOfVersionedCode(text, start);
    if (code !== undefined) {
      this.inVersionedComment = true;
      return code;
    }
    const end = endOfBlockComment(text, start);
    if (end === undefined) throw new ParseError(unclosedMessage('/*'), { start, end: start + 2 });
    if (text[start + 2] === '+') this.hint ??= { start, end };
    return end;
  }

  private afterQualifier(): boolean {
    return this.position === this.endOfLastName + 1 && this.text[this.endOfLastName] === '.';
  }

  /** A word that touches the dot of a qualified name is never a keyword: `t.order`, `order.id`. */
  private word(): Token {
    const { text, position } = this;
    const end = endOfName(text, position);
    const value = text.slice(position, end);
    if (text[end] === "'" && /^[xb]$/i.test(value)) return this.quotedDigits();
    const qualifies = text[end] === '.' && isNameCharacter(text.charCodeAt(end + 1));
    const keyword = qualifies || this.afterQualifier() ? '' : value.toUpperCase();
    this.endOfLastName = end;
    return this.emit('word', end, value, keyword);
  }

  /** A name may start with digits: `1st`, `2fa_code`. */
  private number(): Token {
    const { text, position } = this;
    const end = endOfMatch(NUMBER, text, position) ?? position + 1;
    const value = text.slice(position, end);
    if (/e/i.test(value)) return this.emit('float', end, value);
    if (value.includes('.')) return this.emit('decimal', end, value);
    const wordEnd = endOfName(text, end);
    if (wordEnd === end) return this.emit('integer', end, value);
    const word = text.slice(position, wordEnd);
    if (!PREFIXED_DIGITS.test(word)) return this.word();
    const digits = word.slice(2);
    if (word[1] === 'b') return this.emit('bit', wordEnd, digits);
    return this.emit('hex', wordEnd, digits.length % 2 === 0 ? digits : `0${digits}`);
  }

  private quotedDigits(): Token {
    const { text, position: start } = this;
    const end = this.closingQuote(start + 1);
    const digits = text.slice(start + 2, end - 1);
    if (text.charAt(start).toLowerCase() === 'b') {
      if (/[^01]/.test(digits)) throw new ParseError('A bit literal holds only 0 and 1.', { start, end });
      return this.emit('bit', end, digits);
    }
    if (digits.length % 2 === 0 && !/[^\da-f]/i.test(digits)) return this.emit('hex', end, digits);
    throw new ParseError('A hex literal holds an even number of the digits 0 to F.', { start, end });
  }

  private quoted(kind: 'string' | 'quoted-name'): Token {
    const end = this.closingQuote(this.position);
    if (kind === 'quoted-name') this.endOfLastName = end;
    return this.emit(kind, end, unquote(this.text.slice(this.position, end)));
  }

  private closingQuote(start: number): number {
    const end = endOfQuote(this.text, start);
    if (end !== undefined) return end;
    throw new ParseError(unclosedMessage(this.text.charAt(start)), {
      start,
      end: endOfLine(this.text, start),
    });
  }

  private placeholder(): Token {
    const { text, position } = this;
    const end =
      endOfHashPlaceholder(text, position) ?? endOfMatch(QUESTION_MARK, text, position) ?? position + 1;
    return this.emit('placeholder', end, text.slice(position, end));
  }

  private symbol(end: number): Token {
    const symbol = this.text.slice(this.position, end);
    return this.emit('symbol', end, symbol, symbol);
  }
}

function typographicQuote(text: string, start: number): ParseError {
  const message = `${text.charAt(start)} is a typographic quote, as word processors and web pages make them. MySQL needs a straight one (').`;
  return new ParseError(message, { start, end: start + 1 });
}

/** Every token of a text, without comments. Throws a `ParseError` at an unclosed or typographic quote. */
export function tokenize(text: string): Token[] {
  const lexer = new Lexer(text);
  const tokens: Token[] = [];
  for (let token = lexer.next(); token.kind !== 'end'; token = lexer.next()) tokens.push(token);
  return tokens;
}
