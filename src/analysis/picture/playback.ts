/** Brings a script with known rows to one of its statements. */
import type { ListedMetadataLock } from '../../executor';
import type { Answer } from '../answer';
import type { Performance } from '../performance';
import type { Player, Turn } from '../script/player';
import type { Isolation } from '../settings';
import { deadlockOf, locksAcross, locksAtDeadlock, locksIn, type Moment } from './moment';

export interface StepMoment extends Moment {
  readonly metadata: Readonly<Record<'before' | 'after', readonly ListedMetadataLock[]>>;
}

/** A script that is being played again, with every session held at one level if one is given. */
class Playback {
  readonly player: Player;
  next = 0;

  constructor(
    private readonly performance: Performance,
    private readonly level: Isolation | undefined,
  ) {
    this.player = this.performance.replay({ last: -1, isolation: level }).player;
  }

  /** How a statement went the first time; undefined if this level leaves it out. */
  turnOf(id: number): Turn | undefined {
    return this.level ? this.performance.turnAt(this.level, id) : this.performance.answers[id]?.turn;
  }

  playUpTo(id: number): void {
    while (this.next < id) this.playNext();
  }

  playNext(): Turn | undefined {
    const id = this.next++;
    const unit = this.turnOf(id)?.unit;
    return unit && this.player.play(unit, id);
  }
}

/** Stepping forward through a script goes on from where the last picture left it. */
const PLAYBACKS = new WeakMap<Performance, Map<Isolation | undefined, Playback>>();

function playbackBefore({ performance, id }: Answer, level: Isolation | undefined): Playback {
  const known = PLAYBACKS.get(performance) ?? new Map<Isolation | undefined, Playback>();
  const earlier = known.get(level);
  const playback = earlier && earlier.next <= id ? earlier : new Playback(performance, level);
  PLAYBACKS.set(performance, known.set(level, playback));
  playback.playUpTo(id);
  return playback;
}

/** Its server moves on with the next call for the same script and level. */
export function momentOf(answer: Answer, level?: Isolation): StepMoment | undefined {
  const playback = playbackBefore(answer, level);
  const known = playback.turnOf(answer.id)?.step;
  if (!known || known.result.outcome === 'declined') return undefined;
  const { server } = playback.player;
  const [before, metadata] = [locksIn(server), server.metadataLocks()];
  const deadlock = deadlockOf(known);
  const step = (deadlock ? undefined : playback.playNext()?.step) ?? known;
  return {
    isolation: level ?? answer.isolation,
    server,
    step,
    locks: deadlock ? locksAtDeadlock(step, deadlock, before) : locksAcross(step, before, locksIn(server)),
    metadata: { before: metadata, after: server.metadataLocks() },
  };
}
