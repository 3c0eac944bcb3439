import type { Execution } from './execution';
import type { Instance } from './instance';
import type { MetadataDeadlock } from './locks/metadata-locks';
import type { Step } from './step';
import type { Stepwise } from './stepwise';

/**
 * Runs one statement at a time. A turn lasts until every statement has ended or is parked on a lock, which
 * is what a person with several terminals sees after pressing Enter in one.
 */
export class Scheduler {
  /** The unfinished statement of each session. */
  private readonly executions = new Map<string, Execution>();
  /** In the order in which they began their present waits. */
  private readonly parked = new Set<Execution>();
  private ended: Execution[] = [];

  constructor(private readonly instance: Instance) {}

  executionOf(session: string): Execution | undefined {
    return this.executions.get(session);
  }

  /** The statements that wait or are paused. */
  unfinished(): Iterable<Execution> {
    return this.executions.values();
  }

  /** Ends a session's wait as the lock wait timeout would. The next step lists it among those resumed. */
  *timeOut(session: string): Stepwise<void> {
    for (let execution; (execution = this.executions.get(session));) {
      execution.wait?.cancel();
      yield* this.advance(execution);
      yield* this.settle();
    }
  }

  /** Starts a statement, or lets a paused one go on. */
  *turn(execution: Execution): Stepwise<Step> {
    this.executions.set(execution.connection.name, execution);
    yield* this.advance(execution);
    yield* this.settle();
    const resumed = this.ended.filter((other) => other !== execution).map((other) => other.progress());
    this.ended = [];
    return Object.assign(execution.progress(), { resumed });
  }

  noteMetadataDeadlock({ victim, cycle, weights }: MetadataDeadlock): void {
    const blockers = cycle.map((edge) => ({ kind: 'metadata' as const, ...edge }));
    this.executions.get(victim)?.lose({ victim, cycle: blockers, weights });
  }

  private *advance(execution: Execution): Stepwise<void> {
    this.parked.delete(execution);
    yield* execution.advance();
    if (!execution.wait) {
      this.executions.delete(execution.connection.name);
      this.ended.push(execution);
    } else if (execution.wait.kind === 'lock') this.parked.add(execution);
  }

  private *settle(): Stepwise<void> {
    while (this.parked.size > 0) {
      const next = this.nextToRun() ?? this.deadlockVictim();
      if (!next) return;
      yield* this.advance(next);
    }
  }

  /** A victim goes first, as the others need the locks that its rollback frees. */
  private nextToRun(): Execution | undefined {
    const ready = [...this.parked].filter(({ wait }) => wait?.state !== 'waiting');
    return ready.find(({ wait }) => wait?.state === 'victim') ?? ready[0];
  }

  private deadlockVictim(): Execution | undefined {
    if (!this.instance.globals.flag('innodb_deadlock_detect')) return undefined;
    const deadlock = this.instance.engine.detectDeadlock();
    if (!deadlock) return undefined;
    const victim = deadlock.victim.owner;
    const cycle = deadlock.cycle.map((wait) => ({ kind: 'innodb' as const, ...wait }));
    const execution = this.executions.get(victim);
    execution?.lose({ victim, cycle, weights: deadlock.weights });
    return execution;
  }
}
