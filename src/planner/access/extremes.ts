/** MIN and MAX from one end of an index, and the ranges that prune partitions. */
import type { Column, Index } from '../../catalog';
import { conjunctsOf, type Expression, type TableSource } from '../../resolver';
import { after } from './conditions/intervals';
import { restrictionOf } from './conditions/predicates';
import type { Restriction } from './conditions/restriction';
import { describeAccess } from './describe';
import { columnsOf, searchParts } from './keys';
import type { KeyRange, TableAccess } from './path';
import { plantForest } from './ranges/forest';
import { keyRanges, WHOLE_INDEX, type Key } from './ranges/key-ranges';
import { intersect, leafTree, type KeyTree } from './ranges/key-tree';
import type { TableRequest } from './request';
import { Subject } from './subject';

/**
 * A path whose first record has the answer, if some index has `column` right behind parts that the
 * conditions fix, all whole and ascending, and the conditions say nothing else but how far `column` may go.
 */
export function minMaxAccess(
  request: TableRequest,
  column: Column,
  end: 'min' | 'max',
): TableAccess | undefined {
  const subject = new Subject(request);
  const index = subject.searchable.indexes.find((candidate) => leadsTo(subject, candidate, column));
  const position = index ? columnsOf(index.recordParts).indexOf(column) : -1;
  const part = index?.recordParts[position];
  if (!index || !part) return undefined;
  const { conditions } = request;
  const tree = treeOn(index, subject.restrictions);
  const notNull =
    end === 'min' && column.nullable
      ? leafTree(position, part, [{ from: after(null), to: 'top' }])
      : undefined;
  const ranges = tree === 'impossible' ? [] : rangesOf(index, intersect(tree, notNull));
  const direction = end === 'max' ? 'backward' : 'forward';
  // The server asks for the nearest record to a key, and only then looks whether it has that key.
  const sought = ranges.map((range): KeyRange => ({ ...range, kind: 'interval' }));
  const path =
    ranges.length === 0
      ? ({ kind: 'none' } as const)
      : ({ kind: 'range', index, ranges: sought, direction } as const);
  return {
    ...describeAccess(subject, { path, rows: 1, ordered: true, conditions }),
    pushed: [],
    residual: [],
  };
}

function leadsTo(subject: Subject, index: Index, column: Column): boolean {
  const parts = searchParts(index);
  const leading = parts.slice(0, columnsOf(parts).indexOf(column) + 1);
  const columns = columnsOf(leading);
  const isBound = (restriction: Restriction): boolean =>
    restriction.kind === 'and'
      ? restriction.operands.every(isBound)
      : restriction.kind === 'test' &&
        restriction.intervals?.length === 1 &&
        restriction.condition.kind !== 'like' &&
        restriction.condition.kind !== 'in' &&
        !(restriction.condition.kind === 'is-null' && restriction.condition.negated) &&
        (restriction.column === column ||
          (restriction.equality !== undefined && columns.includes(restriction.column)));
  return (
    leading.length > 0 &&
    leading.every(
      (part) =>
        part.prefix === undefined &&
        !part.descending &&
        (part.column === column || subject.isFixed(part.column)),
    ) &&
    subject.restrictions.every(isBound)
  );
}

/** The ranges that the conditions would give on an index of these columns; undefined if they give none. */
export function rangesOn(
  source: TableSource,
  conditions: readonly Expression[],
  columns: readonly Column[],
): readonly KeyRange[] | undefined {
  const parts = columns.map((column) => ({ column, descending: false }));
  const key = { name: 'of the partitions', parts, recordParts: parts, unique: false };
  const tree = treeOn(
    key,
    conditions.flatMap(conjunctsOf).map((condition) => restrictionOf(condition, source)),
  );
  if (tree === 'impossible') return [];
  return tree?.part === 0 ? keyRanges(key, tree).ranges : undefined;
}

function treeOn(key: Key, restrictions: readonly Restriction[]): KeyTree | 'impossible' | undefined {
  const forest = plantForest(restrictions, new Map([[key, key.recordParts]]));
  return forest === 'impossible' ? forest : forest.trees.get(key);
}

function rangesOf(key: Key, tree: KeyTree | undefined): readonly KeyRange[] {
  return tree ? keyRanges(key, tree).ranges : [WHOLE_INDEX];
}
