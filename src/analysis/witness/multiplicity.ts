/** A trial meets a row or two. This tells how many there can be in a large table: a number, or Infinity. */
import type { AccessPath } from '../../planner';
import { sourcesOf, type ResolvedStatement, type Source } from '../../resolver';
import type { LockGroup } from '../locks/groups';
import { dataPartOf } from '../script/queries';
import type { Read } from './case';
import type { Subject } from './trial';

export class Multiplicity {
  private readonly searches = new Map<Read, number>();
  private knownStatementRows: number | undefined;

  constructor(
    private readonly subject: Subject,
    private readonly resolved: ResolvedStatement,
    private readonly reads: readonly Read[],
  ) {}

  /** The most records that can have a kind of lock. */
  of({ rule, source, count, index, foreignKey }: LockGroup): number {
    if (!index) return 1;
    if (rule === 'scan' || rule === 'child-check' || rule === 'cascade') return Infinity;
    const read = this.readOf(source);
    const isAtEdge = rule === 'range-start' || rule === 'range-end' || rule === 'backward-start';
    if (read) return Math.max(count, isAtEdge ? this.searchesOf(read) : this.rowsOf(read));
    // The rows of a batch often have one parent, and the trial has seen whether they do.
    const isAsSeen = foreignKey && count === 1 && this.listedRows !== undefined;
    return isAsSeen ? 1 : Math.max(count, this.statementRows);
  }

  private rowsOf(read: Read): number {
    const most = findsOneRowEach(read.access.path) ? this.searchesOf(read) : Infinity;
    const isCutShort = read.access.reasons.unserved.length === 0 && this.reads.length === 1;
    return Math.min(most, (isCutShort && read.stopsAfter) || Infinity);
  }

  /** A lookup is repeated for each row that its key comes from, and all that a trigger does for each row written. */
  private searchesOf(read: Read): number {
    const known = this.searches.get(read);
    if (known !== undefined) return known;
    const { path, source } = read.access;
    const outer = path.kind === 'lookup' ? path.parts.flatMap(({ value }) => [...sourcesOf(value)]) : [];
    const factors = [...new Set(outer)].map((other) => this.rowsFrom(other));
    if (!this.resolved.sources.includes(source)) factors.push(this.statementRows);
    const searches = factors.reduce((product, factor) => product * factor, rangesOf(path));
    this.searches.set(read, searches);
    return searches;
  }

  private rowsFrom(source: Source): number {
    const read = this.readOf(source);
    return read ? this.rowsOf(read) : Infinity;
  }

  /** How many rows the statement can write. */
  get statementRows(): number {
    const isOwn = ({ access }: Read): boolean => this.resolved.sources.includes(access.source);
    return (this.knownStatementRows ??=
      this.listedRows ?? Math.max(1, ...this.reads.filter(isOwn).map((read) => this.rowsOf(read))));
  }

  private get listedRows(): number | undefined {
    const statement = dataPartOf(this.subject.statement);
    return statement?.kind === 'insert' && statement.source.kind === 'rows'
      ? statement.source.rows.length
      : undefined;
  }

  private readOf(source: Source | undefined): Read | undefined {
    return this.reads.find(({ access }) => access.source === source);
  }
}

function rangesOf(path: AccessPath): number {
  if (path.kind === 'range') return path.ranges.length;
  if (path.kind === 'skip-scan' || path.kind === 'loose-scan') return Infinity;
  return 'scans' in path ? path.scans.reduce((sum, scan) => sum + rangesOf(scan), 0) : 1;
}

function findsOneRowEach(path: AccessPath): boolean {
  if (path.kind === 'lookup') return path.type === 'const' || path.type === 'eq_ref';
  if (path.kind === 'range') return path.ranges.every(({ kind }) => kind === 'unique');
  return 'scans' in path ? path.scans.every(findsOneRowEach) : path.kind === 'none';
}
