/** Hands out the runs of a search, and counts them. */
import { MAX_KEPT_SERVERS, MAX_WORK_OF_SMALL_SCENARIO } from '../limits';
import { Run, type Rehearsal } from './rehearsal';

export class Budget {
  played = 0;
  /** How often an order had to be left untried. */
  untried = 0;
  /** The latest run on each set-up, the one most recently used last. */
  private readonly latest = new Map<string, Run>();

  constructor(
    private readonly limit: number,
    /** How many rows the orders of large scenarios may go through, as each order loads them anew. */
    private rowsLeft: number,
  ) {}

  get isOutOfRows(): boolean {
    return this.rowsLeft < 0;
  }

  giveUp(): undefined {
    this.untried++;
  }

  /** Undefined once it is spent. It ends any earlier run that has the same tables and rows. */
  start(rehearsal: Rehearsal): Run | undefined {
    if (this.played >= this.limit) return this.giveUp();
    const { work = 0 } = rehearsal;
    if (work > MAX_WORK_OF_SMALL_SCENARIO && (this.rowsLeft -= work) < 0) return this.giveUp();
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
}
