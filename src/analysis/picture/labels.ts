/** What the records and gaps of an index are called, where the rows are known. */
import type { Column, KeyPart } from '../../catalog';
import type { Key } from '../../innodb';
import { printLiteral, type Value } from '../../values';
import { keyText, shortened } from '../wording/lock-names';
import { counted, plain, say } from '../wording/prose';
import type { Site, Spot } from './spots';
import type { Slot } from './types';

/** The spots of one slot, with its wording. */
export interface Labelled extends Pick<
  Slot,
  'kind' | 'label' | 'detail' | 'isSymbolic' | 'names' | 'values'
> {
  readonly spots: readonly Spot[];
  /** The key at which its gap starts. */
  readonly previous?: Key;
}

const MAX_LABEL_LENGTH = 22;
const MAX_VALUES_LENGTH = 200;

export const columnName = ({ name, hidden }: Column): string =>
  hidden === 'functional' ? 'expression' : name;

const valueText = ({ hidden, type }: Column, value: Value): string =>
  hidden === 'row-id' ? `row ${value}` : printLiteral(value, type);

function partsText(parts: readonly KeyPart[], values: Key): string {
  const texts = parts.map(({ column }, position) => valueText(column, values[position] ?? null));
  return texts
    .map((text) => shortened(text, Math.max(8, Math.floor(MAX_LABEL_LENGTH / texts.length))))
    .join(', ');
}

export function labelRecords(site: Site, groups: readonly Spot[][]): Labelled[] {
  return groups.map((group, position) => {
    const before = groups[position - 1]?.at(-1)?.key;
    const previous = before === 'supremum' ? undefined : before;
    return { spots: group, previous, isSymbolic: false, ...wordsFor(site, group, previous) };
  });
}

function wordsFor(
  { table, index }: Site,
  spots: readonly Spot[],
  previous: Key | undefined,
): Omit<Labelled, 'spots' | 'isSymbolic'> {
  const [first, last] = [spots[0], spots.at(-1)];
  const from = previous ? keyText(index, previous) : '-∞';
  if (!first || !last || first.key === 'supremum' || last.key === 'supremum')
    return { kind: 'supremum', label: '+∞', names: { record: 'the supremum', gap: `the gap (${from}, +∞)` } };
  const [start, end] = [keyText(index, first.key), keyText(index, last.key)];
  if (spots.length > 1) {
    const label = plain(
      index.clustered ? counted(spots.length, 'row') : counted(spots.length, 'entry', 'entries'),
    );
    const names = { record: `${label} from ${start} to ${end}`, gap: `the gaps between ${from} and ${end}` };
    if (spots.every(({ locks }) => locks.length === 0))
      return { kind: 'run', label: '…', detail: plain(say`×${spots.length}`), names };
    const ends = [first.key, last.key].map((key) => shortened(partsText(index.parts.slice(0, 1), key), 9));
    return { kind: 'run', label, detail: [...new Set(ends)].join(' … '), names };
  }
  const pointer = index.recordParts.slice(index.parts.length);
  const values = table.columns
    .filter(({ hidden }) => !hidden)
    .map(
      (column) =>
        `${column.name} = ${shortened(valueText(column, first.row?.[column.position] ?? null), 40)}`,
    );
  return {
    kind: 'record',
    label: partsText(index.parts, first.key),
    detail: pointer.length > 0 ? `→ ${partsText(pointer, first.key.slice(index.parts.length))}` : undefined,
    names: { record: `${index.clustered ? 'row' : 'entry'} ${start}`, gap: `the gap (${from}, ${start})` },
    values: shortened(values.join(', '), MAX_VALUES_LENGTH),
  };
}
