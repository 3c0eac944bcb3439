import type { Isolation } from '../../analysis';
import type { Address } from '../connect/address';
import { Connection } from '../connect/connection';
import { Fault } from '../fault';
import { readProfile, type ServerProfile } from '../inspect/profile';
import { Monitor } from './monitor';
import { assertPlayable } from './refusals';
import type { Scenario } from './scenario';
import {
  analyseTables,
  createScratch,
  dropAbandoned,
  dropScratch,
  endTurn,
  newScratchName,
  takeTurn,
} from './scratch';
import { Session } from './session';
import { planOf, playSetup, playSteps, type Stage } from './steps';
import type { Transcript } from './transcript';

export interface PlayOptions {
  /** The level of a session that sets none; the server's by default. */
  isolation?: Isolation;
  /** Allows statements that affect the whole server, such as `FLUSH TABLES WITH READ LOCK` and `SET GLOBAL`. */
  allowServerWide?: boolean;
  /** Adds the server's EXPLAIN to each step. */
  plans?: boolean;
  /** Stops the play. It rejects with the signal's reason once the scratch database is gone. */
  signal?: AbortSignal;
}

/** Plays scenarios on a real server, one at a time, each in a scratch database. It changes no global setting. */
export class Player {
  private readonly scratch = newScratchName();
  private readonly idle: Session[] = [];
  private readonly busy = new Set<Session>();

  private constructor(
    private readonly address: Address,
    private readonly control: Connection,
    readonly profile: ServerProfile,
  ) {}

  static async open(address: Address): Promise<Player> {
    const control = await Connection.open(address);
    try {
      const profile = await readProfile(control);
      if (!profile.hasDataLocks)
        throw new Fault(
          'unsupported',
          `${profile.name} shows no locks: playing a scenario needs MySQL 8.0.18 or later with performance_schema on.`,
        );
      await control.rows("SET NAMES utf8mb4, autocommit = 1, transaction_isolation = 'REPEATABLE-READ'");
      return new Player(address, control, profile);
    } catch (error) {
      control.close();
      throw error;
    }
  }

  async play(scenario: Scenario, options: PlayOptions = {}): Promise<Transcript> {
    assertPlayable(scenario, options.allowServerWide ?? false);
    await takeTurn(this.control, options.signal);
    try {
      await dropAbandoned(this.control);
      return await this.playInScratch(scenario, options);
    } finally {
      // A lost connection has ended its turn already.
      await endTurn(this.control).catch(() => {});
    }
  }

  close(): void {
    for (const { connection } of this.idle.splice(0)) connection.close();
    this.control.close();
  }

  private async playInScratch({ setup, steps }: Scenario, options: PlayOptions): Promise<Transcript> {
    const { control, scratch } = this;
    const { isolation = this.profile.isolation, signal } = options;
    const stage: Stage = { control, monitor: new Monitor(control, scratch), signal };
    await createScratch(control, scratch);
    try {
      const loader = await this.borrow(isolation);
      await playSetup(setup, loader, stage);
      await this.giveBack(loader);
      await analyseTables(control, scratch);
      const plans = options.plans ? await this.plans(steps, isolation) : [];

      const sessions = new Map<string, Session>();
      for (const { session } of steps)
        if (!sessions.has(session)) sessions.set(session, await this.borrow(isolation));
      // An open read view keeps purge from removing delete-marked records at a moment of its own choosing.
      await control.rows('START TRANSACTION WITH CONSISTENT SNAPSHOT');
      const transcript = await playSteps(steps, sessions, stage);
      return transcript.map((step, position) => ({ ...step, plan: plans[position] }));
    } finally {
      await this.clear().catch(() => this.clearByForce());
    }
  }

  private async plans(steps: Scenario['steps'], isolation: Isolation): Promise<string[][]> {
    const session = await this.borrow(isolation);
    const plans: string[][] = [];
    for (const { sql } of steps) plans.push(await planOf(sql, session.connection));
    await this.giveBack(session);
    return plans;
  }

  private async borrow(isolation: Isolation): Promise<Session> {
    const session = this.idle.pop() ?? (await Session.open(this.address));
    this.busy.add(session);
    await session.enter(this.scratch, isolation);
    return session;
  }

  private async giveBack(session: Session): Promise<void> {
    await session.connection.reset();
    this.busy.delete(session);
    // A connection that was reset checks foreign keys inside InnoDB, whatever the server's setting.
    if (this.profile.checksForeignKeysInSql) session.connection.close();
    else this.idle.push(session);
  }

  private async clear(): Promise<void> {
    for (const session of this.busy) await session.interrupt(this.control);
    await Promise.all([...this.busy].map((session) => this.giveBack(session)));
    await this.control.rows('COMMIT');
    await dropScratch(this.control, this.scratch);
  }

  /** Some connection is broken, so a new one ends the others and drops the database. */
  private async clearByForce(): Promise<void> {
    const sessions = [...this.busy, ...this.idle.splice(0)];
    this.busy.clear();
    for (const { connection } of sessions) connection.close();
    const rescuer = await Connection.open(this.address).catch((fault: Fault) => {
      throw new Fault(
        fault.kind,
        `${fault.message} The next run drops the scratch database ${this.scratch}.`,
      );
    });
    try {
      for (const { connection } of sessions) await rescuer.rows(`KILL ${connection.id}`).catch(() => {});
      await dropScratch(rescuer, this.scratch);
    } finally {
      rescuer.close();
    }
  }
}
