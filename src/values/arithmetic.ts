import { type BinaryOperator, ServerError } from '../sql';
import {
  BIGINT,
  decimalType,
  digitsOf,
  DOUBLE,
  integerRange,
  isUnsigned,
  MAX_DECIMAL_PRECISION,
  numericType,
  UNSIGNED_BIGINT,
} from './common-types';
import { typeName } from './declared-type';
import { type Decimal, spellDecimal } from './numbers';
import { asDecimal, asDouble, asInteger } from './readers';
import type { DecimalType, FloatType, IntegerType, NonNullValue, Operation, SqlType, Value } from './types';

/** The default of `div_precision_increment`. */
const DIVISION_DIGITS = 4;

type Digits = ReturnType<typeof digitsOf>;

/** One operator in each kind of number. Without `integer`, two integers give a decimal. */
interface Rules {
  readonly integer?: (a: bigint, b: bigint) => bigint;
  readonly decimal: (a: Decimal, b: Decimal) => Decimal;
  readonly double: (a: number, b: number) => number;
  readonly result: (a: Digits, b: Digits) => DecimalType;
}

const sumType: Rules['result'] = (a, b) =>
  decimalType(Math.max(a.whole, b.whole) + 1, Math.max(a.scale, b.scale));

const RULES: Record<'+' | '-' | '*' | '/' | '%', Rules> = {
  '+': { integer: (a, b) => a + b, decimal: (a, b) => a.plus(b), double: (a, b) => a + b, result: sumType },
  '-': { integer: (a, b) => a - b, decimal: (a, b) => a.minus(b), double: (a, b) => a - b, result: sumType },
  '%': { integer: (a, b) => a % b, decimal: (a, b) => a.mod(b), double: (a, b) => a % b, result: sumType },
  '*': {
    integer: (a, b) => a * b,
    decimal: (a, b) => a.times(b),
    double: (a, b) => a * b,
    result: (a, b) => decimalType(a.whole + b.whole, a.scale + b.scale),
  },
  '/': {
    decimal: (a, b) => a.div(b),
    double: (a, b) => a / b,
    result: (a, b) => decimalType(a.whole + b.scale, a.scale + DIVISION_DIGITS),
  },
};

const BITWISE = {
  '&': (a: bigint, b: bigint) => a & b,
  '|': (a: bigint, b: bigint) => a | b,
  '^': (a: bigint, b: bigint) => a ^ b,
  '<<': (a: bigint, b: bigint) => (b < 64n ? a << b : 0n),
  '>>': (a: bigint, b: bigint) => (b < 64n ? a >> b : 0n),
};

const bits = (value: bigint): bigint => BigInt.asUintN(64, value);

/** Dividing by zero gives NULL. */
export function arithmetic(operator: BinaryOperator, left: SqlType, right: SqlType): Operation {
  const { type, apply } = bind(operator, left, right);
  const divides = operator === '/' || operator === '%' || operator === 'div';
  return {
    type,
    evaluate: ([a = null, b = null]) =>
      a === null || b === null || (divides && asDouble(b, right) === 0) ? null : apply(a, b),
  };
}

interface Bound {
  readonly type: SqlType;
  readonly apply: (a: NonNullValue, b: NonNullValue) => Value;
}

function bind(operator: BinaryOperator, left: SqlType, right: SqlType): Bound {
  // One unsigned operand makes the result unsigned, but a remainder has the sign of the dividend.
  const integer = isUnsigned(left) || (isUnsigned(right) && operator !== '%') ? UNSIGNED_BIGINT : BIGINT;
  switch (operator) {
    case '+':
    case '-':
    case '*':
    case '/':
    case '%':
      return bindRules(RULES[operator], left, right, integer);
    case 'div':
      return {
        type: integer,
        apply: (a, b) =>
          checkedInteger(BigInt(asDecimal(a, left).div(asDecimal(b, right)).toFixed(0, 0)), integer),
      };
    default:
      return {
        type: UNSIGNED_BIGINT,
        apply: (a, b) => bits(BITWISE[operator](bits(asInteger(a, left)), bits(asInteger(b, right)))),
      };
  }
}

function bindRules(rules: Rules, left: SqlType, right: SqlType, integerType: IntegerType): Bound {
  const [x, y] = [numericType(left), numericType(right)];
  const { integer } = rules;
  if (x.kind === 'float' || y.kind === 'float')
    return {
      type: DOUBLE,
      apply: (a, b) => checkedDouble(rules.double(asDouble(a, left), asDouble(b, right))),
    };
  if (integer && x.kind === 'integer' && y.kind === 'integer')
    return {
      type: integerType,
      apply: (a, b) => checkedInteger(integer(asInteger(a, left), asInteger(b, right)), integerType),
    };
  const type = rules.result(digitsOf(x), digitsOf(y));
  return {
    type,
    apply: (a, b) => checkedDecimal(rules.decimal(asDecimal(a, left), asDecimal(b, right)), type),
  };
}

export function unaryArithmetic(operator: '-' | '~', operand: SqlType): Operation {
  const type = operator === '~' ? UNSIGNED_BIGINT : negatedType(operand);
  function apply(value: NonNullValue): Value {
    if (operator === '~') return bits(~asInteger(value, operand));
    if (type.kind === 'integer') return checkedInteger(-asInteger(value, operand), type);
    if (type.kind === 'float') return 0 - asDouble(value, operand);
    return spellDecimal(asDecimal(value, operand).neg(), type.scale);
  }
  return { type, evaluate: ([value = null]) => (value === null ? null : apply(value)) };
}

/** The negative of an unsigned BIGINT may lie below every BIGINT. */
function negatedType(operand: SqlType): IntegerType | DecimalType | FloatType {
  const type = numericType(operand);
  if (type.kind !== 'integer') return { ...type, unsigned: false };
  return type.unsigned && type.bytes === 8 ? decimalType(digitsOf(type).whole, 0) : BIGINT;
}

const overflow = (type: SqlType): ServerError =>
  new ServerError(1690, `${typeName(type).replace(/\(.*/, '').toUpperCase()} value is out of range`);

export function checkedInteger(value: bigint, type: IntegerType): bigint {
  const { min, max } = integerRange(type);
  if (value < min || value > max) throw overflow(type);
  return value;
}

export function checkedDouble(value: number): number {
  if (!Number.isFinite(value)) throw overflow(DOUBLE);
  return value;
}

function checkedDecimal(value: Decimal, type: DecimalType): string {
  if (value.e >= MAX_DECIMAL_PRECISION) throw overflow(type);
  return spellDecimal(value, type.scale);
}
