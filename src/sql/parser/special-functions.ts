/** Functions with keywords among their arguments. The table at `Call` shows what each becomes. */
import type { Binary, Call, Cast, DataType, Expression, Interval, Literal } from '../ast';
import { words } from '../lexer/keywords';
import type { Span } from '../span';
import type { Cursor, Rule } from './cursor';
import { castType } from './data-type';
import { arithmetic, expression, expressionAfter } from './expression';
import { string, stringLiteral } from './literals';
import { charsetName, wordOrString } from './names';

/** A node whose span the caller sets, once it has read the closing bracket. */
type Unplaced = Omit<Call, 'span'> | Omit<Cast, 'span'> | Omit<Binary, 'span'>;

/** Each reads what stands between the function's brackets. */
export const SPECIAL_FUNCTIONS: Readonly<Record<string, Rule<Unplaced>>> = {
  CAST: cast,
  CONVERT: convert,
  CHAR: char,
  MOD: mod,
  TRIM: trim,
  SUBSTRING: substring,
  SUBSTR: substring,
  POSITION: position,
  EXTRACT: extract,
  DATE_ADD: (cursor) => dateArithmetic(cursor, 'date_add'),
  ADDDATE: (cursor) => dateArithmetic(cursor, 'date_add'),
  DATE_SUB: (cursor) => dateArithmetic(cursor, 'date_sub'),
  SUBDATE: (cursor) => dateArithmetic(cursor, 'date_sub'),
  TIMESTAMPADD: timestampAdd,
  TIMESTAMPDIFF: timestampDiff,
  GET_FORMAT: getFormat,
  JSON_VALUE: jsonValue,
  WEIGHT_STRING: weightString,
};

const UNITS = words(`
  MICROSECOND SECOND MINUTE HOUR DAY WEEK MONTH QUARTER YEAR SECOND_MICROSECOND MINUTE_MICROSECOND
  MINUTE_SECOND HOUR_MICROSECOND HOUR_SECOND HOUR_MINUTE DAY_MICROSECOND DAY_SECOND DAY_MINUTE DAY_HOUR
  YEAR_MONTH
`);

export function call(name: string, args: Expression[], span: Span): Call {
  return { kind: 'call', name, args, span };
}

function unplacedCall(name: string, ...args: (Expression | undefined)[]): Unplaced {
  return { kind: 'call', name, args: args.filter((argument) => argument !== undefined) };
}

function nextArgument(cursor: Cursor, separator = ','): Expression {
  cursor.expect(separator);
  return expression(cursor);
}

function timeUnit(cursor: Cursor): Literal {
  const { start, keyword } = cursor.token;
  const unit = keyword.replace(/^SQL_TSI_/, '');
  if (!UNITS.has(unit)) cursor.fail('a unit of time, such as DAY');
  cursor.next();
  return stringLiteral(unit.toLowerCase(), cursor.spanFrom(start));
}

export function interval(cursor: Cursor): Interval {
  const { start } = cursor;
  cursor.expect('INTERVAL');
  const amount = cursor.nested(expression);
  return { kind: 'interval', amount, unit: timeUnit(cursor).value, span: cursor.spanFrom(start) };
}

function cast(cursor: Cursor): Unplaced {
  const operand = expression(cursor);
  if (cursor.accept('AT', 'TIME', 'ZONE')) {
    cursor.accept('INTERVAL');
    string(cursor);
  }
  cursor.expect('AS');
  return { kind: 'cast', operand, type: castType(cursor), array: cursor.accept('ARRAY') || undefined };
}

function usingCharset(cursor: Cursor): DataType | undefined {
  const { start } = cursor;
  if (!cursor.accept('USING')) return undefined;
  return { name: 'char', charset: charsetName(cursor), span: cursor.spanFrom(start) };
}

function convert(cursor: Cursor): Unplaced {
  const operand = expression(cursor);
  const type = cursor.accept(',') ? castType(cursor) : (usingCharset(cursor) ?? cursor.fail('"," or USING'));
  return { kind: 'cast', operand, type };
}

function char(cursor: Cursor): Unplaced {
  const { start } = cursor;
  const operand = call('char', cursor.list(expression), cursor.spanFrom(start));
  const type = usingCharset(cursor);
  return type ? { kind: 'cast', operand, type } : operand;
}

function mod(cursor: Cursor): Unplaced {
  return { kind: 'binary', operator: '%', left: expression(cursor), right: nextArgument(cursor) };
}

function trim(cursor: Cursor): Unplaced {
  const sided = cursor.acceptPhrase({ BOTH: 'trim', LEADING: 'ltrim', TRAILING: 'rtrim' });
  const first = sided && cursor.at('FROM') ? undefined : expression(cursor);
  if (!sided && !cursor.at('FROM')) return unplacedCall('trim', first);
  return unplacedCall(sided ?? 'trim', nextArgument(cursor, 'FROM'), first);
}

function substring(cursor: Cursor): Unplaced {
  const text = expression(cursor);
  const [beforeStart, beforeLength] = cursor.at('FROM') ? ['FROM', 'FOR'] : [',', ','];
  return unplacedCall(
    'substring',
    text,
    nextArgument(cursor, beforeStart),
    expressionAfter(cursor, beforeLength),
  );
}

function position(cursor: Cursor): Unplaced {
  return unplacedCall('locate', arithmetic(cursor), nextArgument(cursor, 'IN'));
}

function extract(cursor: Cursor): Unplaced {
  return unplacedCall('extract', timeUnit(cursor), nextArgument(cursor, 'FROM'));
}

function dateArithmetic(cursor: Cursor, name: string): Unplaced {
  const date = expression(cursor);
  cursor.expect(',');
  if (cursor.at('INTERVAL')) return unplacedCall(name, date, interval(cursor));
  const amount = expression(cursor);
  return unplacedCall(name, date, { kind: 'interval', amount, unit: 'day', span: amount.span });
}

function timestampAdd(cursor: Cursor): Unplaced {
  const unit = timeUnit(cursor).value;
  const amount = nextArgument(cursor);
  return unplacedCall('date_add', nextArgument(cursor), {
    kind: 'interval',
    amount,
    unit,
    span: amount.span,
  });
}

function timestampDiff(cursor: Cursor): Unplaced {
  return unplacedCall('timestampdiff', timeUnit(cursor), nextArgument(cursor), nextArgument(cursor));
}

function getFormat(cursor: Cursor): Unplaced {
  const { start } = cursor;
  const type = stringLiteral(wordOrString(cursor).toLowerCase(), cursor.spanFrom(start));
  return unplacedCall('get_format', type, nextArgument(cursor));
}

function jsonValue(cursor: Cursor): Unplaced {
  const { start } = cursor;
  const operand = call('json_value', [expression(cursor), nextArgument(cursor)], cursor.spanFrom(start));
  const type = cursor.accept('RETURNING') ? castType(cursor) : undefined;
  if (jsonFallback(cursor)) cursor.decline('JSON_VALUE with DEFAULT … ON EMPTY is not modelled.');
  return type ? { kind: 'cast', operand, type } : operand;
}

/** Reads the `ON EMPTY` and `ON ERROR` clauses, and gives the default for an empty result. */
export function jsonFallback(cursor: Cursor): Expression | undefined {
  let onEmpty: Expression | undefined;
  for (;;) {
    const response = cursor.acceptAny('NULL', 'ERROR', 'DEFAULT');
    if (!response) return onEmpty;
    const value = response === 'default' ? arithmetic(cursor) : undefined;
    cursor.expect('ON');
    if (cursor.expectAny('EMPTY', 'ERROR') === 'empty') onEmpty = value;
  }
}

function weightString(cursor: Cursor): Unplaced {
  const operand = expression(cursor);
  if (!cursor.accept('AS')) return unplacedCall('weight_string', operand);
  const type = castType(cursor);
  return unplacedCall('weight_string', {
    kind: 'cast',
    operand,
    type,
    span: cursor.spanFrom(operand.span.start),
  });
}
