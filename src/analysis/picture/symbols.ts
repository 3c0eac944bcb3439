/** What the records of an index are called where the rows are made up: each by its part in the statement. */
import { coversGap, kindOf } from '../locks/groups';
import { accessOf } from '../locks/holdings';
import type { PlantedRow } from '../witness/world';
import type { Labelled } from './labels';
import { rowId, tableId } from './moment';
import type { Site, Spot } from './spots';

type Part = Pick<Labelled, 'kind' | 'label'> & { readonly name: string };

const one = (label: string, name: string): Part => ({ kind: 'record', label, name });
const many = (label: string, name: string): Part => ({ kind: 'run', label, name });

const PREVIOUS = one('previous', 'the record before');
const NEXT = one('next', 'the next record');
const SUPREMUM: Part = { kind: 'supremum', label: '+∞', name: 'the supremum' };
const UNKNOWN: Labelled = {
  kind: 'unknown',
  label: '…',
  isSymbolic: true,
  names: { record: 'any other record', gap: 'any other gap' },
  spots: [],
};

export function labelSymbols(site: Site, spots: readonly Spot[], planted: readonly PlantedRow[]): Labelled[] {
  const own = planted.filter(({ search }) => tableId(search.table) === tableId(site.table));
  const plants = new Map(own.map((plant) => [rowId(site.table, plant.row), plant]));
  const labelled = spots.flatMap((spot): Labelled[] => {
    const part = spot.row ? partOf(spot, plants.get(rowId(site.table, spot.row)), site) : endOf(spot, site);
    if (!part) return [];
    const gap =
      part === SUPREMUM
        ? 'the gap after the last record'
        : `the gap ${part === PREVIOUS ? 'further down' : `before ${part.name}`}`;
    return [
      {
        kind: part.kind,
        label: part.label,
        isSymbolic: true,
        names: { record: part.name, gap },
        spots: [spot],
      },
    ];
  });
  const startsIndex = labelled[0]?.spots[0]?.locks.some(
    ({ lock }) => coversGap(kindOf(lock)) && !lock.previous,
  );
  return [
    ...(startsIndex ? [] : [UNKNOWN]),
    ...labelled,
    ...(labelled.at(-1)?.kind === 'supremum' ? [] : [UNKNOWN]),
  ];
}

/** The end of a made-up index is the end of the real one only if a search ran into it, or keys are appended. */
function endOf({ locks }: Spot, { index }: Site): Part | undefined {
  if (locks.length === 0) return undefined;
  const isEnd = locks.some(({ lock }) => coversGap(kindOf(lock))) || index.parts[0]?.column.autoIncrement;
  return isEnd ? SUPREMUM : NEXT;
}

/** Undefined for a row that was made up for the sake of another index, and plays no part in this one. */
function partOf(spot: Spot, plant: PlantedRow | undefined, { index }: Site): Part | undefined {
  const isUndone =
    spot.presence === 'absent' &&
    !plant &&
    !spot.locks.some(({ state, isCarried }) => state === 'held' && !isCarried);
  if (isUndone) return undefined;
  if (!plant || spot.fate === 'new') return one('new', 'the new record');
  const { role, search } = plant;
  if (search.index.name !== index.name) {
    if (spot.locks.length === 0) return undefined;
    const isHeld = spot.locks.some(({ lock }) => ['record', 'next-key'].includes(lock.mode.coverage));
    if (!isHeld) return NEXT;
  }
  if (role === 'before') return PREVIOUS;
  if (role === 'after') return NEXT;
  if (search.purpose === 'duplicate-check') return one('same key', 'the record with the same key');
  if (search.purpose === 'parent-check') return one('parent', 'the parent row');
  if (search.purpose === 'child-check') return many('children', 'each child row');
  if (role === 'miss') return many('others', 'each row that fails the condition');
  if (spot.locks.some(({ lock }) => lock.rule === 'range-start'))
    return one('start', 'the row at the start of the range');
  const isOne = accessOf(search.tag)?.reasons.chosen.kind === 'unique-key';
  return isOne ? one('the row', 'the matching row') : many('matches', 'each matching row');
}
