/** The ways in which the keys of two transactions can relate. */
import { hasRowAt, POSITIONS } from './grid';
import type { Half, Suspect } from './suspects';
import { mayMeetDuplicate } from './variables';

/** The position of the row that a party holds, and of the row that it waits for. */
type Keys = readonly [holds: number, waitsFor: number];

export interface Pattern {
  readonly name: 'same key' | 'crossed keys' | 'different keys';
  readonly positions: readonly [Keys, Keys];
  /** A plain INSERT brings a key that is there already, and fails. */
  readonly withDuplicates?: true;
}

const { first, second, absent, otherAbsent, own } = POSITIONS;

const pattern = (name: Pattern['name'], ...positions: [Keys, Keys]): Pattern => ({ name, positions });

const PATTERNS: readonly Pattern[] = [
  pattern('same key', [first, first], [first, first]),
  pattern('crossed keys', [first, second], [second, first]),
  pattern('different keys', [absent, absent], [otherAbsent, otherAbsent]),
  pattern('same key', [absent, absent], [absent, absent]),
  pattern('crossed keys', [absent, otherAbsent], [otherAbsent, absent]),
  pattern('crossed keys', [first, absent], [absent, first]),
  pattern('crossed keys', [absent, first], [first, absent]),
  pattern('different keys', [first, first], [second, second]),
  pattern('different keys', [own[0], first], [own[1], first]),
  { ...pattern('same key', [first, first], [first, first]), withDuplicates: true },
  { ...pattern('crossed keys', [first, second], [second, first]), withDuplicates: true },
];

export const hasAbsentKeys = ({ positions }: Pattern): boolean => positions.flat().includes(absent);

export function patternsFor({ halves }: Suspect): readonly Pattern[] {
  const lines = halves.flatMap(({ holds, waits }) => [holds, waits]);
  // A key that is absent can stop nobody, unless one of the statements inserts.
  const inserts = lines.some(({ forecast }) => forecast?.ordinaryLocks.some(({ rule }) => rule === 'insert'));
  // Two single statements cross only on the same rows.
  const isCrossing = halves.every(({ holds, waits }) => holds === waits);
  return PATTERNS.filter(
    (pattern) =>
      (inserts || !hasAbsentKeys(pattern)) &&
      (!pattern.withDuplicates || lines.some(mayMeetDuplicate)) &&
      (!isCrossing || new Set(pattern.positions.flat()).size === 1) &&
      suits(halves[0], pattern.positions[0]) &&
      suits(halves[1], pattern.positions[1]),
  );
}

const suits = ({ presences }: Half, keys: Keys): boolean =>
  keys.every((position, which) => presences[which]?.includes(hasRowAt(position) ? 'present' : 'absent'));
