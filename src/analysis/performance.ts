/** A script that has been played, with an answer for each of its statements. */
import type { Catalog } from '../catalog';
import type { Progress } from '../executor';
import { Answer } from './answer';
import { Slot, type AnalysisCache } from './cache';
import { listLocks, type LockTables } from './locks/data-locks';
import { Player, replay, type Stage, type Turn } from './script/player';
import { hasPlaceholders, statementOf, type Script } from './script/script';
import type { Isolation, ServerPlans } from './settings';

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
  /** The definitions when the script has ended, and their epoch. */
  readonly after: { readonly catalog: Catalog; readonly epoch: number };
  /** A script that opens transactions itself shows that its other statements run under autocommit. */
  readonly showsItsTransactions: boolean;
  private readonly endings = new Map<number, Progress>();
  private readonly lockTables = new Map<number, LockTables>();
  private readonly atLevel = new Map<Isolation, ReadonlyMap<number, Turn>>();

  constructor(
    readonly script: Script,
    readonly stage: Stage,
    readonly context: Context,
    epoch: number,
  ) {
    const player = new Player(script, stage);
    script.units.forEach((unit, id) => {
      const turn = player.play(unit, id);
      this.answers.push(new Answer(this, id, turn, epoch));
      for (const ending of turn.step.resumed) this.endings.set(ending.id, ending);
      if (context.dataLocks && player.knowsRows) this.lockTables.set(id, listLocks(player.server));
      const kind = statementOf(unit)?.kind;
      const changesScene =
        kind === 'set' || kind === 'use' || player.server.catalog.version !== turn.catalog.version;
      if (changesScene) epoch = epochOf(`${epoch}|${unit.text}`, context.cache);
    });
    this.after = { catalog: player.server.catalog, epoch };
    this.showsItsTransactions =
      script.kind === 'sql' &&
      !hasPlaceholders(script) &&
      script.units.some((unit) => statementOf(unit)?.kind === 'begin');
  }

  endingOf(id: number): Progress | undefined {
    return this.endings.get(id);
  }

  /** `data_locks` and `data_lock_waits` after a statement, if they were asked for and rows are known. */
  lockTablesAfter(id: number): LockTables | undefined {
    return this.lockTables.get(id);
  }

  /** A statement's turn if the whole script ran at another level. */
  turnAt(isolation: Isolation, id: number): Turn | undefined {
    let turns = this.atLevel.get(isolation);
    if (!turns) this.atLevel.set(isolation, (turns = this.replay({ isolation }).turns));
    return turns.get(id);
  }

  replay(options: Parameters<typeof replay>[3]): ReturnType<typeof replay> {
    const turns = this.answers.map(({ turn }) => turn);
    return replay(this.script, this.stage, turns, options);
  }
}
