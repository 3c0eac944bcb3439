/** Hands out the runs of a search, and counts them. */
import { MAX_KEPT_SERVERS, MAX_WORK_FOR_SCENARIO } from '../limits';
import { Run, type Rehearsal } from './rehearsal';

export class Budget {
  played = 0;
  /** How often an order had to be left untried. */
  untried = 0;
  /** The latest run on each set-up, the one most recently used last. */
  private readonly latest = new Map<string, Run>();
  private readonly rowsSpentOn = new WeakMap<Rehearsal, number>();

  constructor(
    private readonly limit: number,
    /** How many rows the orders of scenarios may go through, as each order loads them anew. */
    private rowsLeft: number,
  ) {}

  get isSpent(): boolean {
    return this.played >= this.limit;
  }

  get isOutOfRows(): boolean {
    return this.rowsLeft < 0;
  }

  giveUp(): undefined {
    this.untried++;
  }

  /** Undefined once it is spent. It ends any earlier run that has the same tables and rows. */
  start(rehearsal: Rehearsal): Run | undefined {
    const { work } = rehearsal;
    if (this.isSpent || (work !== undefined && !this.spend(work, rehearsal))) return this.giveUp();
    this.played++;
    if (!rehearsal.isReversible) return new Run(rehearsal);

    const key = JSON.stringify(rehearsal.server) + rehearsal.setUp.map(({ sql }) => sql).join(';');
    const run = new Run(rehearsal, this.latest.get(key));
    this.latest.delete(key);
    this.latest.set(key, run);
    const [oldest = key] = this.latest.keys();
    if (this.latest.size > MAX_KEPT_SERVERS) this.latest.delete(oldest);
    return run;
  }

  /** One large scenario must leave some for the others. */
  private spend(rows: number, rehearsal: Rehearsal): boolean {
    const spent = rows + (this.rowsSpentOn.get(rehearsal) ?? 0);
    if (spent > MAX_WORK_FOR_SCENARIO && spent > rows) return false;
    this.rowsSpentOn.set(rehearsal, spent);
    return (this.rowsLeft -= rows) >= 0;
  }
}
