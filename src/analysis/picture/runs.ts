/** Folds long stretches of an index, so that a figure stays small however many rows it stands for. */
import { pass, type Stepwise } from '../steps';
import { ownerOf } from './moment';
import type { PlacedLock, Spot } from './spots';

/** An index with no more records than this is drawn whole. */
const SHORT_INDEX = 6;
/** Of a longer one that will not fold, this many slots are kept at its start and at its end. */
const [HEAD, TAIL] = [10, 5];

export const lockSignature = (placed: PlacedLock): string => {
  const { moment, state, isEarlier, isCarried, lock } = placed;
  return [
    moment,
    ownerOf(placed),
    lock.mode.strength,
    lock.mode.coverage,
    state,
    isEarlier,
    isCarried,
  ].join();
};

const signatureOf = ({ key, locks, fate, presence, sought }: Spot): string =>
  [key === 'supremum', fate, presence, sought, ...locks.map(lockSignature)].join('|');

/** Each group becomes one slot. */
export function* groupSpots(spots: readonly Spot[]): Stepwise<Spot[][]> {
  if (spots.length <= SHORT_INDEX + 1) return spots.map((spot) => [spot]);
  const stretches = yield* stretchesOf(spots);
  const groups = stretches.flatMap((stretch, position) => {
    if (stretch[0]?.locks.length) return fold(stretch, 0, 4);
    // An unlocked record is worth a place of its own where a locked gap starts at it.
    const bordersGap = stretches[position + 1]?.[0]?.locks.some(
      ({ lock }) => lock.mode.coverage !== 'record',
    );
    return fold(stretch, bordersGap ? 1 : 0, 2);
  });
  if (groups.length <= HEAD + TAIL + 2) return groups;
  return [...groups.slice(0, HEAD), groups.slice(HEAD, -TAIL).flat(), ...groups.slice(-TAIL)];
}

function* stretchesOf(spots: readonly Spot[]): Stepwise<Spot[][]> {
  const stretches: Spot[][] = [];
  let last: string | undefined;
  yield* pass(spots, (spot) => {
    const signature = signatureOf(spot);
    if (signature === last) stretches.at(-1)?.push(spot);
    else stretches.push([spot]);
    last = signature;
  });
  return stretches;
}

/** Makes one group of all but the last `tail` records, if those are at least `least`. */
function fold(stretch: readonly Spot[], tail: number, least: number): Spot[][] {
  const end = stretch.length - tail < least ? 0 : stretch.length - tail;
  return [...(end > 0 ? [stretch.slice(0, end)] : []), ...stretch.slice(end).map((spot) => [spot])];
}
