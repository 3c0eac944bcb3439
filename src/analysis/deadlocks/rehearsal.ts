/** A scenario under construction: literal rows, and each session's statements, in no order yet. */
import { Catalog } from '../../catalog';
import { Server, type Deadlock, type Session, type Step } from '../../executor';
import type { ResolvedStatement } from '../../resolver';
import { parseStatement, type Statement } from '../../sql';
import { indexOf } from '../locks/holdings';
import { DEFAULT_ISOLATION, type Isolation, type ServerSettings } from '../settings';
import type { Line } from './parties';

export interface Cue {
  readonly sql: string;
  readonly statement: Statement;
  /** The user's statement that it stands for; none for set-up and for the BEGIN that we add. */
  readonly line?: Line;
}

export interface Role {
  readonly name: string;
  readonly cues: readonly Cue[];
  /** In a suspected cycle: how many cues it has run when it holds its lock, unless it takes that in its last. */
  readonly holdsAfter?: number;
}

export interface Rehearsal {
  readonly setUp: readonly Cue[];
  readonly roles: readonly Role[];
  readonly server: ServerSettings | undefined;
  /** Where the rows are the user's: what one playing costs, in rows. */
  readonly work?: number;
  /** Whether its roles commit nothing, so that a rollback brings back the rows of the set-up. */
  readonly isReversible?: boolean;
}

export interface Move {
  readonly session: string;
  readonly cue: Cue;
  readonly pauseBefore?: number;
}

/** Moves that end in a deadlock. Its statement ids are their positions. */
export interface Cycle {
  readonly setUp: readonly Cue[];
  readonly moves: readonly Move[];
  readonly deadlock: Deadlock;
  /** Whether the last move cuts into the middle of the one before. */
  readonly withinStatement: boolean;
}

export const cueOf = (sql: string, line?: Line): Cue => ({ sql, statement: parseStatement(sql), line });

export const levelCues = (isolation: Isolation): Cue[] =>
  isolation === DEFAULT_ISOLATION ? [] : [cueOf(`SET SESSION TRANSACTION ISOLATION LEVEL ${isolation}`)];

const [BEGIN, ROLLBACK] = [cueOf('BEGIN'), cueOf('ROLLBACK')];

export const openingCues = (isolation: Isolation): Cue[] => [...levelCues(isolation), { ...BEGIN }];

export const roleName = (position: number): string => String.fromCharCode('A'.charCodeAt(0) + position);

/** One playing of a rehearsal. */
export class Run {
  readonly moves: Move[] = [];
  readonly steps: Step[] = [];
  private readonly isOnUsedServer: boolean;
  private readonly server: Server;
  private readonly sessions = new Map<Role, Session>();
  private readonly done = new Map<Role, number>();
  /** By text, while the tables cannot change. */
  private readonly resolved: Map<string, ResolvedStatement> | undefined;
  private withinStatement = false;

  /** Setting up costs more than playing, so it can take over the server of an earlier run, and roll that back. */
  constructor(
    readonly rehearsal: Rehearsal,
    earlier?: Run,
  ) {
    this.server = earlier?.server ?? new Server({ ...rehearsal.server, catalog: new Catalog() });
    this.isOnUsedServer = earlier !== undefined;
    this.resolved = earlier?.resolved ?? (rehearsal.isReversible ? new Map() : undefined);
    if (earlier) {
      const waitingFirst = [...earlier.sessions].sort(
        ([a], [b]) => Number(earlier.waits(b)) - Number(earlier.waits(a)),
      );
      for (const [, session] of waitingFirst) session.load({ id: -1, ...ROLLBACK });
    } else {
      const session = this.server.connect('set-up');
      rehearsal.setUp.forEach((cue, position) => session.load({ id: -1 - position, ...cue }));
    }
    this.server.finishSetUp();
  }

  /** What a role would run next; undefined while it waits, and when it has nothing left. */
  next(role: Role): Cue | undefined {
    return this.waits(role) ? undefined : role.cues[this.done.get(role) ?? 0];
  }

  waits(role: Role): boolean {
    return this.sessions.get(role)?.pending !== undefined;
  }

  remaining(role: Role): readonly Cue[] {
    return role.cues.slice(this.done.get(role) ?? 0);
  }

  advance(role: Role, pauseBefore?: number): Step | undefined {
    const cue = this.next(role);
    if (!cue) return undefined;
    const session = this.sessions.get(role) ?? this.server.connect(role.name);
    this.sessions.set(role, session);
    this.done.set(role, (this.done.get(role) ?? 0) + 1);
    const { sql, statement } = cue;
    const step = session.execute({
      id: this.moves.length,
      sql,
      statement,
      pauseBefore,
      resolved: this.resolved?.get(sql),
    });
    if (step.resolved) this.resolved?.set(sql, step.resolved);
    this.moves.push({ session: role.name, cue, pauseBefore });
    this.steps.push(step);
    return step;
  }

  /** Runs a role until `count` of its cues are done, or it has to wait. */
  advanceTo(role: Role, count: number): void {
    while ((this.done.get(role) ?? 0) < count && !this.cycle && this.advance(role));
  }

  proceed(role: Role): void {
    const step = this.sessions.get(role)?.proceed();
    if (step) this.steps.push(step);
    this.withinStatement = true;
  }

  get cycle(): Cycle | undefined {
    const last = this.steps.at(-1);
    const victim =
      last && [last, ...last.resumed].find(({ result }) => result.outcome === 'deadlock')?.result;
    if (victim?.outcome !== 'deadlock') return undefined;
    const { rehearsal, moves, withinStatement } = this;
    return { setUp: rehearsal.setUp, moves, withinStatement, deadlock: victim.deadlock };
  }

  /** A rollback does not take back the counters, so new rows may get other numbers than on a fresh server. */
  get mayHaveOtherNumbers(): boolean {
    return (
      this.isOnUsedServer &&
      this.steps.some(({ locks }) => locks.some((lock) => lock.rule === 'insert' && indexOf(lock)?.clustered))
    );
  }

  /** Whether a statement could not be modelled, or failed with another error than the one that is expected. */
  hasFailed(expected?: number): boolean {
    return this.steps
      .flatMap((step) => [step, ...step.resumed])
      .some(
        ({ result }) =>
          result.outcome === 'declined' || (result.outcome === 'error' && result.error.code !== expected),
      );
  }
}
