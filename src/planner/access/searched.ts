/** What a path searches. */
import type { Column, Index } from '../../catalog';
import { columnsOf } from './keys';
import type { AccessPath, Direction, FullScan, KeyRange } from './path';
import { fixedParts } from './ranges/key-ranges';

export function fullScan(index: Index, direction: Direction = 'forward'): FullScan {
  return { kind: 'scan', index, direction };
}

export function indexesOf(path: AccessPath): Index[] {
  if (path.kind === 'none') return [];
  return 'scans' in path ? path.scans.flatMap(indexesOf) : [path.index];
}

/** The columns whose conditions narrow the search. */
export function searchedColumns(path: AccessPath): Column[] {
  switch (path.kind) {
    case 'none':
    case 'scan':
      return [];
    case 'lookup':
      return columnsOf(path.index.recordParts.slice(0, path.parts.length));
    case 'range':
      return dividingColumns(path.index, path.ranges);
    case 'skip-scan':
    case 'loose-scan':
      return [
        ...dividingColumns(path.index, path.prefixes),
        ...dividingColumns(path.index, path.ranges, path.groupParts),
      ];
    case 'intersection':
      return [...path.scans, ...(path.clusteredFilter ? [path.clusteredFilter] : [])].flatMap(
        searchedColumns,
      );
    case 'union':
    case 'sort-union':
      return path.scans.flatMap(searchedColumns);
  }
}

function dividingColumns(index: Index, ranges: readonly KeyRange[], first = 0): Column[] {
  const partsOf = (range: KeyRange): number =>
    Math.min(fixedParts(range) + 1, Math.max(range.start.key.length, range.end.key.length));
  const parts = ranges.reduce((most, range) => Math.max(most, partsOf(range)), 0);
  return columnsOf(index.recordParts.slice(first, first + parts));
}
