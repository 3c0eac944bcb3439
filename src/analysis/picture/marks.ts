/** From the engine's locks to the marks of a figure. */
import { recordModesConflict } from '../../innodb';
import { coversGap, coversRecord, kindOf } from '../locks/groups';
import type { Place } from '../report';
import { gather, pass, type Stepwise } from '../steps';
import { lockName, RULE_SENTENCES } from '../wording/lock-names';
import { matrixKeyOf, modeKey, REQUESTS } from './matrix';
import { ownerOf, type Moment, type Seen } from './moment';
import { lockSignature } from './runs';
import type { PlacedLock, Spot } from './spots';
import type { Attempt, Lane, Mark, Part } from './types';

/** The lanes of a figure: one for each level, and in a scenario for each session within it. */
export class Lanes {
  readonly all: Lane[];

  constructor(
    moments: readonly Moment[],
    private readonly sessions: readonly string[],
    readonly placeOf: (statement: number) => Place | undefined,
  ) {
    this.all = moments.flatMap(({ isolation }, position) =>
      (sessions.length > 0 ? sessions : [undefined]).map((session) => ({
        isolation,
        isComparison: position > 0,
        session,
      })),
    );
  }

  of(moment: number, session: string): number {
    const { sessions } = this;
    return sessions.length > 0 ? moment * sessions.length + sessions.indexOf(session) : moment;
  }

  markOf(seen: Seen & Pick<PlacedLock, 'moment' | 'isCarried'>): Mark {
    const { lock, state, isEarlier, isCarried } = seen;
    const kind = kindOf(lock);
    return {
      lane: this.of(seen.moment, ownerOf(seen)),
      shape: isCarried ? 'gap' : kind.coverage,
      letter: lock.kind === 'table' ? lock.mode : kind.strength,
      state,
      isEarlier,
      name: lockName(kind, state === 'implicit' ? state : undefined),
      rule: RULE_SENTENCES[lock.rule],
      takenAt: this.placeOf(lock.statement),
      matrixKey: matrixKeyOf(lock),
      isCarried,
    };
  }

  /** Each kind of lock on a group of records, once. */
  *marksOn(spots: readonly Spot[]): Stepwise<Mark[]> {
    const kinds = new Map<string, { placed: PlacedLock; count: number }>();
    yield* pass(
      spots.flatMap(({ locks }) => locks),
      (placed) => {
        const signature = lockSignature(placed);
        const kind = kinds.get(signature) ?? { placed, count: 0 };
        kinds.set(signature, kind);
        kind.count++;
      },
    );
    return [...kinds.values()].map(({ placed, count }) => ({
      ...this.markOf(placed),
      count: count < spots.length ? count : undefined,
    }));
  }

  /** `rows` are the clustered records behind secondary entries, which a locking read goes on to. */
  *attemptOn(action: Attempt['action'], spots: readonly Spot[], rows: readonly Spot[]): Stepwise<Attempt> {
    const obstacleOn = ({ locks, key }: Spot): PlacedLock | undefined =>
      locks.find(
        ({ moment, state, lock, isCarried }) =>
          moment === 0 &&
          state !== 'released' &&
          (!isCarried || action === 'insert') &&
          recordModesConflict(REQUESTS[action], lock.mode, key === 'supremum'),
      );
    const direct = yield* gather(spots, obstacleOn);
    const obstacles = direct.length > 0 || action === 'insert' ? direct : yield* gather(rows, obstacleOn);
    const [obstacle] = obstacles;
    const count = obstacles.length < spots.length ? obstacles.length : undefined;
    return {
      part: action === 'insert' ? 'gap' : 'record',
      action,
      matrixKey: modeKey(REQUESTS[action]),
      stoppedBy: obstacle && { ...this.markOf(obstacle), count, onRow: direct.length === 0 },
    };
  }
}

/** The parts of some spots on which the second moment keeps other locks than the first. */
export function* differencesIn(spots: readonly Spot[]): Stepwise<Part[]> {
  const covers = (part: Part, { lock, isCarried }: PlacedLock): boolean =>
    part === 'gap' ? coversGap(kindOf(lock)) : !isCarried && coversRecord(kindOf(lock));
  const keptOn = ({ locks }: Spot, part: Part, moment: number): string => {
    const kept = locks.filter(
      (placed) => placed.moment === moment && placed.state !== 'released' && covers(part, placed),
    );
    const names = kept.map(
      (placed) => `${ownerOf(placed)} ${placed.lock.mode.strength} ${placed.state === 'waiting'}`,
    );
    return [...new Set(names)].sort().join();
  };
  const parts: Part[] = [];
  for (const part of ['gap', 'record'] as const) {
    let differs = false;
    yield* pass(spots, (spot) => {
      differs ||= spot.locks.length > 0 && keptOn(spot, part, 0) !== keptOn(spot, part, 1);
    });
    if (differs) parts.push(part);
  }
  return parts;
}
