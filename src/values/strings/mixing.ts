import { ServerError } from '../../sql';
import { textType } from '../common-types';
import type { Collation, Derivation, SqlType } from '../types';
import {
  BINARY_COLLATION,
  binaryCollationOf,
  collationFor,
  collationNamed,
  DEFAULT_COLLATION,
  isUnicode,
  ordersByCode,
} from './collations';

/** The collation that an operand brings to an operation, and how firmly. */
export interface Claim {
  readonly collation: Collation;
  readonly derivation: Derivation;
}

const COERCIBILITY: Record<Derivation, number> = {
  explicit: 0,
  mixed: 1,
  column: 2,
  system: 3,
  literal: 4,
  number: 5,
};
const NO_CLAIM: Claim = { collation: DEFAULT_COLLATION, derivation: 'number' };

export function claimOf(type: SqlType): Claim {
  switch (type.kind) {
    case 'string':
      return type;
    case 'enum':
    case 'set':
      return { collation: type.collation, derivation: 'column' };
    case 'json':
      return { collation: collationNamed('utf8mb4_bin'), derivation: 'column' };
    case 'bit':
    case 'geometry':
      return { collation: BINARY_COLLATION, derivation: 'column' };
    default:
      return NO_CLAIM;
  }
}

/** The collation of a string made from these operands. */
export function mixCollations(types: readonly SqlType[]): Claim {
  const { collation, derivation } = types.map(claimOf).reduce(stronger, NO_CLAIM);
  return { collation, derivation };
}

/** The collation in which these operands compare. Unlike a result, a comparison needs a clear winner. */
export function comparisonCollation(types: readonly SqlType[]): Collation {
  const { collation, derivation } = mixCollations(types);
  if (derivation === 'mixed') throw illegalMix(types.map(claimOf));
  return collation;
}

/** The type of `x COLLATE name`; the value stays as it is. */
export function collate(type: SqlType, name: string): SqlType {
  const collation = collationFor(claimOf(type).collation.charset, name);
  return textType({ collation, derivation: 'explicit' }, type.kind === 'string' ? type.length : undefined);
}

function stronger(a: Claim, b: Claim): Claim {
  const difference = COERCIBILITY[a.derivation] - COERCIBILITY[b.derivation];
  if (difference !== 0) return difference < 0 ? a : b;
  if (a.collation === b.collation) return a;
  if (a.collation.charset !== b.collation.charset) {
    if (breadth(a) === breadth(b)) throw illegalMix([a, b]);
    return breadth(a) > breadth(b) ? a : b;
  }
  if (a.derivation === 'explicit') throw illegalMix([a, b]);
  if (ordersByCode(a.collation) !== ordersByCode(b.collation)) return ordersByCode(a.collation) ? a : b;
  return { collation: binaryCollationOf(a.collation.charset), derivation: 'mixed' };
}

/** Between equal claims, the character set that can hold the other wins. */
function breadth({ collation: { charset } }: Claim): number {
  if (charset.name === 'binary') return Infinity;
  if (charset.name === 'ascii') return 0;
  return isUnicode(charset) ? charset.maxBytes : 1;
}

function illegalMix(claims: readonly Claim[]): ServerError {
  const names = claims.map(({ collation }) => collation.name);
  return new ServerError(1267, `Illegal mix of collations ${names.join(' and ')}`);
}
