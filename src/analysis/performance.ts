/** A script that has been played, with an answer for each of its statements. */
import type { Catalog } from '../catalog';
import type { Progress } from '../executor';
import { Answer } from './answer';
import { Slot, type AnalysisCache } from './cache';
import { MAX_REPLAYED_WORK } from './limits';
import { listLocks, type LockTables } from './locks/data-locks';
import { Player, replay, type Stage, type Turn } from './script/player';
import { hasPlaceholders, statementOf, type Script } from './script/script';
import type { Isolation, ServerPlans } from './settings';
import type { Stepwise } from './steps';

export interface Context {
  readonly cache: AnalysisCache;
  readonly serverPlans?: ServerPlans;
  readonly dataLocks?: boolean;
}

const EPOCH = new Slot<number>();
let lastEpoch = 0;

/** Equal histories get equal numbers, from one analysis to the next. */
export const epochOf = (history: string, cache: AnalysisCache): number =>
  cache.recall(EPOCH, history, () => ++lastEpoch);

export class Performance {
  readonly answers: Answer[] = [];
  /** A script that opens transactions itself shows that its other statements run under autocommit. */
  readonly showsItsTransactions: boolean;
  /** How many rows its statements went through. */
  work = 0;
  private readonly endings = new Map<number, Progress>();
  private readonly lockTables = new Map<number, LockTables>();
  private readonly atLevel = new Map<Isolation, ReadonlyMap<number, Turn>>();

  private constructor(
    readonly script: Script,
    readonly stage: Stage,
    readonly context: Context,
    /** The definitions when the script has ended, and their epoch. */
    readonly after: { catalog: Catalog; epoch: number },
  ) {
    this.showsItsTransactions =
      script.kind === 'sql' &&
      !hasPlaceholders(script) &&
      script.units.some((unit) => statementOf(unit)?.kind === 'begin');
  }

  static *of(script: Script, stage: Stage, context: Context, epoch: number): Stepwise<Performance> {
    const player = new Player(script, stage);
    const performance = new Performance(script, stage, context, { catalog: player.server.catalog, epoch });
    for (const [id, unit] of script.units.entries())
      performance.record(yield* player.play(unit, id), id, player);
    return performance;
  }

  /** Whether playing it again takes too long to be done for a remark or a quick fix. */
  get isCostly(): boolean {
    return this.work > MAX_REPLAYED_WORK;
  }

  endingOf(id: number): Progress | undefined {
    return this.endings.get(id);
  }

  /** `data_locks` and `data_lock_waits` after a statement, if they were asked for and rows are known. */
  lockTablesAfter(id: number): LockTables | undefined {
    return this.lockTables.get(id);
  }

  /** The turns if the whole script ran at another level. */
  *turnsAt(isolation: Isolation): Stepwise<ReadonlyMap<number, Turn>> {
    const turns = this.atLevel.get(isolation) ?? (yield* this.replay({ isolation })).turns;
    this.atLevel.set(isolation, turns);
    return turns;
  }

  replay(options: Parameters<typeof replay>[3]): ReturnType<typeof replay> {
    const turns = this.answers.map(({ turn }) => turn);
    return replay(this.script, this.stage, turns, options);
  }

  private record(turn: Turn, id: number, { knowsRows, server }: Player): void {
    const { after, context } = this;
    this.work = server.work;
    this.answers.push(new Answer(this, id, turn, after.epoch));
    for (const ending of turn.step.resumed) this.endings.set(ending.id, ending);
    if (context.dataLocks && knowsRows) this.lockTables.set(id, listLocks(server));
    const kind = statementOf(turn.unit)?.kind;
    const changesScene = kind === 'set' || kind === 'use' || server.catalog.version !== turn.catalog.version;
    if (changesScene) after.epoch = epochOf(`${after.epoch}|${turn.unit.text}`, context.cache);
  }
}
