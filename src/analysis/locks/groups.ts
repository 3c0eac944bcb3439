/** Locks summed up by kind. A group refers to no record, so it can outlive the run that it came from. */
import type { ForeignKey, Index, Table } from '../../catalog';
import { lockModeText, type Coverage, type LockInfo, type LockRule, type Strength } from '../../innodb';
import type { TableSource } from '../../resolver';
import { accessOf, isOnSupremum, type Holding, type HoldingState } from './holdings';

export interface LockKind {
  readonly table: Table;
  /** Undefined for a table lock. */
  readonly index: Index | undefined;
  /** As `data_locks` spells it. */
  readonly mode: string;
  readonly strength: Strength;
  /** What it really covers: a lock on the supremum is a gap lock, however it is spelled. */
  readonly coverage: Coverage | 'table';
  readonly onSupremum: boolean;
}

export interface LockGroup extends LockKind {
  readonly rule: LockRule;
  readonly foreignKey: ForeignKey | undefined;
  readonly source: TableSource | undefined;
  readonly state: HoldingState;
  count: number;
}

export function kindOf(lock: LockInfo): LockKind {
  const { table } = lock;
  const mode = lockModeText(lock);
  if (lock.kind === 'table') {
    const strength = lock.mode.endsWith('S') ? 'S' : 'X';
    return { table, index: undefined, mode, onSupremum: false, strength, coverage: 'table' };
  }
  const onSupremum = isOnSupremum(lock);
  const coverage = onSupremum && lock.mode.coverage === 'next-key' ? 'gap' : lock.mode.coverage;
  return { table, index: lock.index, mode, onSupremum, strength: lock.mode.strength, coverage };
}

export function groupsOf(holdings: readonly Holding[]): LockGroup[] {
  const groups = new GroupSet<LockGroup>();
  for (const { lock, state } of holdings) {
    const { table, index, mode, onSupremum, strength, coverage } = kindOf(lock);
    const { rule, foreignKey } = lock;
    const source = accessOf(lock.tag)?.source;
    const group = {
      table,
      index,
      mode,
      onSupremum,
      strength,
      coverage,
      rule,
      foreignKey,
      source,
      state,
      count: 1,
    };
    const twin = groups.add(group);
    if (twin) twin.count++;
  }
  return groups.all;
}

/** Each kind of group once. A cascade or a loop can make thousands, so they are shelved by what they read. */
export class GroupSet<Group extends LockGroup> {
  readonly all: Group[] = [];
  private readonly shelves = new Map<TableSource | Table, Group[]>();

  /** Returns its twin instead, if it has one. */
  add(group: Group): Group | undefined {
    const label = group.source?.table === group.table ? group.source : group.table;
    const shelf = this.shelves.get(label) ?? [];
    const twin = shelf.findLast((other) => sameGroup(other, group));
    if (twin) return twin;
    this.shelves.set(label, shelf);
    shelf.push(group);
    this.all.push(group);
    return undefined;
  }
}

const sameGroup = (a: LockGroup, b: LockGroup): boolean =>
  a.index === b.index &&
  a.table === b.table &&
  a.mode === b.mode &&
  a.rule === b.rule &&
  a.state === b.state &&
  a.onSupremum === b.onSupremum &&
  a.foreignKey === b.foreignKey &&
  a.source === b.source;

export const coversRecord = ({ coverage }: LockKind): boolean =>
  coverage === 'record' || coverage === 'next-key';
export const coversGap = ({ coverage }: LockKind): boolean => coverage === 'gap' || coverage === 'next-key';

/** Whether it is still held when the statement has ended. */
export const isKept = ({ state }: { readonly state: HoldingState }): boolean =>
  state === 'held' || state === 'implicit';
