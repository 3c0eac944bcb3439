/** Reads one table of a plan, and checks its conditions. */
import { partitionCount } from '../../catalog';
import type { Cursor, Locking, StoredRow, Task } from '../../innodb';
import { type AccessPath, type Lookup, lookupRanges, type TableStep } from '../../planner';
import { type Expression, plainForm, type Row, rowLockOf, sourcesOf } from '../../resolver';
import { truthOf } from '../../values';
import type { AccessReport } from './context';
import { openMerge } from './index-merge';
import { type Ending, offer, type Sink, type Verdict } from './rows';
import type { Run } from './run';
import { Searcher } from './searcher';
import { openLooseScan, openSkipScan } from './skip-scans';

/** The last row of an eq_ref lookup, which the server keeps until the key changes. */
interface KeptLookup {
  readonly key: Row;
  readonly cursor: Cursor;
  readonly row: StoredRow | undefined;
  used: boolean;
}

export class TableReading {
  read = 0;
  private readonly matched: StoredRow[] = [];
  private kept?: KeptLookup;

  constructor(
    private readonly run: Run,
    private readonly step: TableStep,
  ) {}

  get report(): AccessReport {
    const { access, sorts = false, stopsAfter, partitions } = this.step;
    const isPruned = partitions.length < partitionCount(access.source.table);
    return { access, sorts, stopsAfter, isPruned, read: this.read, matched: this.matched };
  }

  *scan(sink: Sink): Task<Ending> {
    const { run, step } = this;
    const path = step.access.rechecked
      ? yield* run.planned(run.planner.recheck(step.access))
      : step.access.path;
    if (path.kind === 'lookup' && (path.type === 'eq_ref' || path.type === 'const'))
      return yield* this.lookUpOne(path, sink);
    const cursor = yield* this.open(path);
    for (let row = yield* cursor.next(); row; row = yield* cursor.next()) {
      const verdict = yield* this.consider(row, sink);
      if (verdict === 'stop') return 'stop';
      if (verdict === 'reject') cursor.reject();
    }
    return 'exhausted';
  }

  /** The current version of a row that was found earlier. */
  reread({ key, partition }: StoredRow): Task<StoredRow | undefined> {
    return this.searcher().fetch(key, partition).next();
  }

  /**
   * A rejected row is unlocked only when the next key arrives, since it may be needed again. So the last
   * one stays locked even under READ COMMITTED, as does a const table's.
   */
  private *lookUpOne(path: Lookup, sink: Sink): Task<Ending> {
    const key = yield* this.keyOf(path);
    const ranges = lookupRanges(path, key);
    if (ranges.length === 0) return 'exhausted';
    if (!this.kept?.key.every((value, i) => value === key[i]) || this.run.context.world) {
      if (this.kept?.row && !this.kept.used) this.kept.cursor.reject();
      const cursor = this.searcher().ranges(path.index, ranges, 'forward');
      this.kept = { key, cursor, row: yield* cursor.next(), used: false };
    }
    const { kept } = this;
    if (!kept.row) return 'exhausted';
    const verdict = yield* this.consider(kept.row, sink);
    kept.used ||= verdict !== 'reject';
    return verdict === 'stop' ? 'stop' : 'exhausted';
  }

  private keyOf({ parts }: Lookup): Task<Row> {
    return this.run.evaluateAll(parts.map(({ value }) => value));
  }

  private *open(path: AccessPath): Task<Cursor> {
    const searcher = this.searcher();
    switch (path.kind) {
      case 'none':
        return searcher.ranges(this.step.access.source.table.clustered, [], 'forward');
      case 'lookup':
        return searcher.ranges(path.index, lookupRanges(path, yield* this.keyOf(path)), path.direction);
      case 'range':
        return searcher.rangeScan(path);
      case 'scan':
        return searcher.search(path.index, { kind: 'between' }, path.direction);
      case 'skip-scan':
        return openSkipScan(searcher, path);
      case 'loose-scan':
        return openLooseScan(searcher, path);
      case 'intersection':
      case 'union':
      case 'sort-union':
        return openMerge(searcher, path);
    }
  }

  /** A provisional row that matches is never changed: the cursor waits for its lock and reads it again. */
  private *consider(row: StoredRow, sink: Sink): Task<Verdict> {
    const {
      run,
      step: { access },
    } = this;
    yield* run.context.effort.countRows();
    run.rows.set(access.source, row);
    if (!row.provisional) this.read++;
    if (!this.worldAgrees(row.values) || !(yield* run.holds(access.residual))) return 'reject';
    if (row.provisional) return this.step.semiConsistent === 'joined' ? yield* offer(sink) : 'keep';
    if (run.context.world?.isLatecomer(access, row.values)) return 'keep';
    this.matched.push(row);

    return yield* offer(sink);
  }

  private worldAgrees(row: Row): boolean {
    const { world } = this.run.context;
    const { access } = this.step;
    if (!world) return true;
    const kindOf = (condition: Expression): 'join' | 'residual' =>
      [...sourcesOf(condition)].some((source) => source !== access.source) ? 'join' : 'residual';
    return [...new Set(access.residual.map(kindOf))].every((kind) =>
      world.matches(access.source.table, row, access, kind),
    );
  }

  private passesPushed(values: Row): boolean {
    const {
      run,
      step: { access },
    } = this;
    if (run.context.world) return run.context.world.matches(access.source.table, values, access, 'pushed');
    run.rows.set(access.source, { values });
    return access.pushed.every((condition) => truthOf(plainForm(condition)?.(run) ?? null, condition.type));
  }

  private searcher(): Searcher {
    const { context } = this.run;
    const { access } = this.step;
    return new Searcher(context, this.step, {
      locking: this.locking(),
      covering: access.covering,
      asksForNearest: this.step.extreme,
      pushed: access.pushed.length > 0 ? (row) => this.passesPushed(row) : undefined,
    });
  }

  private locking(): Locking | undefined {
    const { context } = this.run;
    const {
      access: { source },
      semiConsistent,
    } = this.step;
    const { isolation } = context.transaction();
    const gapLocks = isolation === 'REPEATABLE READ' || isolation === 'SERIALIZABLE';
    const lock = rowLockOf(source.intent, { gapLocks, plainReadsLock: context.plainReadsLock });
    // A table that LOCK TABLES has opened for writing stays so, and every lock on its rows is exclusive.
    const strength = lock?.mode === 'S' && !context.isWriteLocked(source) ? 'S' : 'X';
    return lock && { strength, onConflict: semiConsistent ? 'semi-consistent' : lock.wait };
  }
}
