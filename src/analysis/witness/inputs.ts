/** Made-up values for placeholders and variables. */
import type { Input, InputName } from '../../resolver';
import {
  BIGINT,
  sampleValue,
  TEXT,
  zeroValue,
  type SqlType,
  type TypedValue,
  type Value,
} from '../../values';

/** Positions among a type's sample values, far enough apart for rows to stand between them. */
const LOWER_BOUND = 10;
const FIRST_KEY = 20;
const FIRST_ASSIGNED = 60;
const UPPER_BOUND = 3000;
const SPACING = 4;

/** One name has one value, and different names differ, so that no condition is true or false by accident. */
export class Inputs {
  private readonly positions = new Map<string, number>();
  private lowerBounds = 0;

  valueOf({ name, role, type }: Input): TypedValue {
    if (role.use === 'limit') return { value: 10n, type: BIGINT };
    if (role.use === 'offset') return { value: 0n, type: BIGINT };
    const position = this.positionOf(nameOf(name), role.use);
    if (role.use === 'pattern') return { value: `${String(sample(TEXT, position))}%`, type: TEXT };
    const known = type.kind === 'null' ? TEXT : type;
    return { value: sample(known, position), type: known };
  }

  private positionOf(name: string, use: Input['role']['use']): number {
    let position = this.positions.get(name);
    if (position === undefined) {
      position = this.nextPosition(use);
      this.positions.set(name, position);
    }
    return position;
  }

  /** Later bounds lie further out, so that a range is wide whichever use gave each of its ends a value. */
  private nextPosition(use: Input['role']['use']): number {
    if (use === 'lower-bound') return Math.max(1, LOWER_BOUND - SPACING * this.lowerBounds++);
    const first = use === 'upper-bound' ? UPPER_BOUND : use === 'assigned' ? FIRST_ASSIGNED : FIRST_KEY;
    return first + SPACING * this.positions.size;
  }
}

/** Each `?` is a value of its own; a name, or a number as in `?1`, is the same wherever it stands. */
export function nameOf(name: InputName): string {
  switch (name.kind) {
    case 'placeholder':
      return name.text === '?' || name.text === '%s' ? `?#${name.index}` : name.text;
    case 'trigger-field':
      return `${name.row}.${name.name}`;
    case 'user-variable':
      return `@${name.name}`;
    case 'system-variable':
      return `@@${name.name}`;
    case 'local':
      return name.name;
    case 'now':
      return 'NOW()';
  }
}

/** The type's sample at a position, or at a lower one if the type has too few values. */
export function sample(type: SqlType, position: number): Value {
  let known = SAMPLES.get(type);
  if (!known) SAMPLES.set(type, (known = new Map<number, Value>()));
  if (!known.has(position)) known.set(position, nearestSample(type, position));
  return known.get(position) ?? null;
}

const SAMPLES = new WeakMap<SqlType, Map<number, Value>>();

function nearestSample(type: SqlType, position: number): Value {
  for (let n = position; n > 0; n = n > 8 ? Math.floor(n * 0.75) : n - 1) {
    const value = sampleValue(type, n);
    if (value !== undefined) return value;
  }
  return sampleValue(type, 0) ?? zeroValue(type);
}
