/** A statement without its values, so that one in a log can be recognised in the code that sent it. */
import { ParseError, tokenize, type Span, type Token } from '../../sql';

export interface Fingerprint {
  /** Its words in lower case. Every value is a `?`, and so is every list of values or of rows. */
  readonly shape: string;
  /** The strings and numbers that it spells out. */
  readonly literals: readonly string[];
}

const LITERAL_KINDS = new Set<Token['kind']>(['string', 'integer', 'decimal', 'float', 'hex', 'bit']);
/** How older servers print a variable of a stored routine. */
const NAMED_CONSTANT = /NAME_CONST\('(\w+)', *(?:\w*'(?:[^'\\]|\\.|'')*'|[^'()])*\)/gi;

/** Each takes out one way in which drivers differ when they put values into a statement. */
const NORMALISATIONS: readonly [RegExp, string][] = [
  [/(?<= )(?<! is | is not )(?:null|true|false)(?= )/g, '?'],
  [/(?<= )(?:_[a-z\d]+|n) \?/g, '?'],
  [/(?<=[(,=<>+*/-] | (?:and|between|then|else|interval) )(?:-|date|time|timestamp) \?/g, '?'],
  [/(?<= )!=(?= )/g, '<>'],
  [/\?(?: , \?)+/g, '?'],
  [/(\( [^()]{1,2000}?(?:\( \)[^()]{0,200}?){0,4} \))(?: , \1)+/g, '$1'],
  [/ ; $/g, ' '],
];

/**
 * `holes` are the placeholders, which only a parser can tell from other tokens. The names of `databases` are
 * left out where they qualify another.
 */
export function fingerprintOf(
  sql: string,
  holes: readonly Span[] = [],
  databases: readonly string[] = [],
): Fingerprint {
  const tokens = readableTokens(holes.length > 0 ? sql : sql.replace(NAMED_CONSTANT, '$1'));
  const words: string[] = [];
  const literals: string[] = [];
  tokens.forEach((token, position) => {
    const hole = holes.find(({ start, end }) => start <= token.start && token.start < end);
    const qualifies = (at: number): boolean =>
      tokens[at + 1]?.keyword === '.' &&
      databases.includes(tokens[at]?.value ?? '') &&
      isDatabaseAt(tokens, at);
    if ((hole && hole.start < token.start) || qualifies(position) || qualifies(position - 1)) return;
    const isLiteral = !hole && LITERAL_KINDS.has(token.kind);
    if (isLiteral) literals.push(token.value);
    words.push(hole || isLiteral || token.kind === 'placeholder' ? '?' : token.value.toLowerCase());
  });
  const shape = NORMALISATIONS.reduce(
    (text, [pattern, to]) => text.replace(pattern, to),
    ` ${words.join(' ')} `,
  );
  return { shape, literals };
}

/** In `shop.id` the first name is a table's, even if the database is called the same. */
const isDatabaseAt = (tokens: readonly Token[], position: number): boolean =>
  tokens[position + 3]?.keyword === '.' ||
  /^(FROM|JOIN|INTO|UPDATE)$/.test(tokens[position - 1]?.keyword ?? '');

/** The server cuts a long statement short, perhaps inside a string. */
function readableTokens(sql: string): Token[] {
  try {
    return tokenize(sql);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return readableTokens(sql.slice(0, Math.min(error.span.start, sql.length - 1)));
  }
}

/** What the whole of a statement must start with, given the shape of its start. */
export function certainStartOf(shape: string): string {
  const withoutLastWord = shape.slice(0, shape.lastIndexOf(' ', shape.length - 2) + 1);
  return withoutLastWord.replace(/(?:, \( [^()]{0,2000}|[,-] )$/, '');
}
