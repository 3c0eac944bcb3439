/** Brings a script with known rows to one of its statements. */
import type { ListedMetadataLock } from '../../executor';
import type { Answer } from '../answer';
import type { Performance } from '../performance';
import type { Player, Turn } from '../script/player';
import { otherLevelOf, type Isolation } from '../settings';
import { between, type Stepwise } from '../steps';
import { deadlockOf, locksAcross, locksAtDeadlock, locksIn, type Moment } from './moment';

export interface StepMoment extends Moment {
  readonly metadata: Readonly<Record<'before' | 'after', readonly ListedMetadataLock[]>>;
}

/** A script that is being played again, with every session held at one level if one is given. */
class Playback {
  next = 0;

  private constructor(
    readonly level: Isolation | undefined,
    private readonly player: Player,
    /** How each statement went the first time, unless this level leaves it out. */
    private readonly turns: ReadonlyMap<number, Turn>,
  ) {}

  static *of(performance: Performance, level: Isolation | undefined): Stepwise<Playback> {
    const turns = level
      ? yield* performance.turnsAt(level)
      : new Map(performance.answers.map(({ id, turn }) => [id, turn]));
    const { player } = yield* performance.replay({ last: -1, isolation: level });
    return new Playback(level, player, turns);
  }

  /** Its server moves on with the next call. */
  *momentOf({ id, isolation }: Answer): Stepwise<StepMoment | undefined> {
    while (this.next < id) yield* this.playNext();
    const known = this.turns.get(id)?.step;
    if (!known || known.result.outcome === 'declined') return undefined;
    const { server } = this.player;
    const [before, metadata] = [yield* locksIn(server), server.metadataLocks()];
    const deadlock = deadlockOf(known);
    const step = (deadlock ? undefined : (yield* this.playNext())?.step) ?? known;
    return {
      isolation: this.level ?? isolation,
      server,
      step,
      locks: yield* deadlock
        ? locksAtDeadlock(step, deadlock, before)
        : locksAcross(step, before, yield* locksIn(server)),
      metadata: { before: metadata, after: server.metadataLocks() },
    };
  }

  private *playNext(): Stepwise<Turn | undefined> {
    const id = this.next++;
    const unit = this.turns.get(id)?.unit;
    return unit && (yield* this.player.play(unit, id));
  }
}

/** Stepping forward through a script goes on from where the last picture left it. One that is in use is not here. */
const PLAYBACKS = new WeakMap<Performance, readonly Playback[]>();

/** At its own level and at the other. They hold until the next call for the same script. */
export function* momentsOf(answer: Answer): Stepwise<{ own?: StepMoment; other?: StepMoment }> {
  const { performance, id } = answer;
  const earlier = PLAYBACKS.get(performance)?.filter(({ next }) => next <= id) ?? [];
  PLAYBACKS.delete(performance);
  const level = otherLevelOf(answer.isolation);
  const playbackAt = (wanted: Isolation | undefined): Playback | undefined =>
    earlier.find((playback) => playback.level === wanted);
  const keep = (...used: Playback[]): void => {
    PLAYBACKS.set(performance, [...new Set([...used, ...earlier])]);
  };
  const first = playbackAt(undefined) ?? (yield* Playback.of(performance, undefined));
  const own = yield* between(0, 1 / 3, first.momentOf(answer));
  if (!own) {
    keep(first);
    return {};
  }
  const second = playbackAt(level) ?? (yield* between(1 / 3, 2 / 3, Playback.of(performance, level)));
  const other = yield* between(2 / 3, 1, second.momentOf(answer));
  keep(first, second);
  return { own, other };
}
