/** Counts the work of one statement, so that it neither runs for ever nor keeps its caller waiting. */
import type { Wait } from '../innodb';
import { Declined } from '../sql';
import type { Instance } from './instance';
import {
  MAX_SERVER_WORK,
  MAX_STATEMENT_WORK,
  MAX_TRIAL_WORK,
  MIN_STATEMENT_WORK,
  WORK_BETWEEN_BREATHS,
  WORK_OF_INNER_STATEMENT,
} from './limits';

/** A task that yields this waits for nothing, and no other session runs meanwhile. */
export const BREATH: Wait = { kind: 'pause', state: 'granted', blockers: () => [], cancel: () => undefined };

const [NO_BREATH, ONE_BREATH]: [readonly Wait[], readonly Wait[]] = [[], [BREATH]];

export class Effort {
  private readonly limit: number;
  private readonly allowance: number;
  private work = 0;
  private nextBreath = WORK_BETWEEN_BREATHS;
  private runsPrograms = false;

  constructor(private readonly instance: Instance) {
    this.limit = instance.world ? MAX_TRIAL_WORK : MAX_STATEMENT_WORK;
    this.allowance = Math.max(MIN_STATEMENT_WORK, Math.min(this.limit, MAX_SERVER_WORK - instance.work));
  }

  /** Throws past the allowance. A task should `yield*` the result. */
  countRows(rows = 1): readonly Wait[] {
    this.instance.work += rows;
    this.work += rows;
    if (this.work > this.allowance) throw new Declined(this.excess());
    return this.work < this.nextBreath ? NO_BREATH : ONE_BREATH;
  }

  /** As `countRows`, for a statement of a trigger or routine. */
  countStatement(): readonly Wait[] {
    this.runsPrograms = true;
    return this.countRows(WORK_OF_INNER_STATEMENT);
  }

  /** Returns the share of the allowance that is used. */
  breathe(): number {
    this.nextBreath = this.work + WORK_BETWEEN_BREATHS;
    return this.work / this.allowance;
  }

  private excess(): string {
    const [whole, limit] =
      this.allowance === this.limit ? ['statement', this.limit] : ['file', MAX_SERVER_WORK];
    const rows = `The ${whole} goes through more than ${limit.toLocaleString('en')} rows`;
    return this.runsPrograms
      ? `${rows}, where each statement of a trigger or routine counts as ${WORK_OF_INNER_STATEMENT}`
      : rows;
  }
}
