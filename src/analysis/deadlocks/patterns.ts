/** The ways in which the keys of two transactions can relate. */
import { hasRowAt, POSITIONS } from './grid';
import { refusersOf, type Line } from './parties';
import type { Half, Suspect } from './suspects';
import { mayMeetDuplicate, takesAnyValue } from './variables';

/** The position of the row that a party holds, and of the row that it waits for. */
type Keys = readonly [holds: number, waitsFor: number];

export interface Pattern {
  readonly name: 'same key' | 'crossed keys' | 'different keys' | 'neighbouring keys';
  readonly positions: readonly [Keys, Keys];
  readonly twist?: Twist;
}

/**
 * - `duplicate`: a plain INSERT brings a key that is there already, and fails.
 * - `move`: an UPDATE gives its row one of the keys, and so moves an entry of it.
 * - `childless`: no row refers to the two rows, so that a DELETE of one goes through.
 */
type Twist = 'duplicate' | 'move' | 'childless';

const { first, second, absent, otherAbsent, own } = POSITIONS;

const pattern = (name: Pattern['name'], ...positions: [Keys, Keys]): Pattern => ({ name, positions });

const neighbouring = (a: Keys, b: Keys): Pattern[] => [
  pattern('neighbouring keys', a, b),
  pattern('neighbouring keys', b, a),
];

const SAME = pattern('same key', [first, first], [first, first]);
const CROSSED = pattern('crossed keys', [first, second], [second, first]);

const ALLOWS_TWIST: Record<Twist, (line: Line) => boolean> = {
  duplicate: mayMeetDuplicate,
  move: (line) => line.statement.kind === 'update' && addsEntries(line) && takesAnyValue(line),
  childless: (line) => refusersOf(line).length > 0,
};

const PATTERNS: readonly Pattern[] = [
  SAME,
  CROSSED,
  pattern('different keys', [absent, absent], [otherAbsent, otherAbsent]),
  pattern('same key', [absent, absent], [absent, absent]),
  pattern('crossed keys', [absent, otherAbsent], [otherAbsent, absent]),
  pattern('crossed keys', [first, absent], [absent, first]),
  pattern('crossed keys', [absent, first], [first, absent]),
  pattern('different keys', [first, first], [second, second]),
  pattern('different keys', [own[0], first], [own[1], first]),
  ...(['duplicate', 'move', 'childless'] as const).flatMap((twist) => [
    { ...SAME, twist },
    { ...CROSSED, twist },
  ]),
  // A next-key lock on one key covers the gap that a new entry of the key before it goes into.
  ...neighbouring([second, first], [second, second]),
  ...neighbouring([second, first], [first, first]),
  ...neighbouring([second, absent], [second, second]),
  ...neighbouring([otherAbsent, absent], [otherAbsent, otherAbsent]),
  ...neighbouring([absent, absent], [first, first]),
];

export const hasAbsentKeys = ({ positions }: Pattern): boolean => positions.flat().includes(absent);

export function patternsFor({ halves }: Suspect): readonly Pattern[] {
  const lines = halves.flatMap(({ holds, waits }) => [holds, waits]);
  // A key that is absent can stop nobody, unless one of the statements inserts.
  const inserts = lines.some(addsEntries);
  // Two single statements cross only on the same rows.
  const isCrossing = halves.every(({ holds, waits }) => holds === waits);
  return PATTERNS.filter(
    (pattern) =>
      (inserts || !hasAbsentKeys(pattern)) &&
      (!pattern.twist || lines.some(ALLOWS_TWIST[pattern.twist])) &&
      (pattern.name !== 'neighbouring keys' || (inserts && lines.some(takesAnyValue))) &&
      (!isCrossing || new Set(pattern.positions.flat()).size === 1) &&
      suits(halves[0], pattern.positions[0]) &&
      suits(halves[1], pattern.positions[1]),
  );
}

const addsEntries = ({ forecast }: Line): boolean =>
  forecast?.ordinaryLocks.some(({ rule }) => rule === 'insert') ?? false;

const suits = ({ presences }: Half, keys: Keys): boolean =>
  keys.every((position, which) => presences[which]?.includes(hasRowAt(position) ? 'present' : 'absent'));
