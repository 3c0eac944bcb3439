/** The indexes of one table as one drawing, whose gaps and records are buttons. */
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { IndexFigure, Lane, Part, Slot } from '../../analysis';
import { itemAfterKey, useWidth } from '../parts/hooks';
import { describe, marksOn } from './describe';
import {
  captionOf,
  fitted,
  frameOf,
  layOut,
  type Frame,
  type Line,
  type PlacedIndex,
  type PlacedSlot,
} from './layout';
import { extentOf, IndexLine, type Setting } from './line';

/** A gap or a record. */
export interface Cell {
  index: IndexFigure;
  slot: Slot;
  part: Part;
}

interface IndexesProps extends Omit<Setting, 'frame'> {
  table: string;
  indexes: readonly IndexFigure[];
  lanes: ReadonlyMap<number, Lane>;

  selected: Cell | undefined;
  onSelect(this: void, cell: Cell | undefined): void;
}

export function Indexes(props: IndexesProps): JSX.Element {
  const { table, indexes, lanes, matrix, showsFresh, isOtherLevel, selected } = props;
  const [ref, width] = useWidth<HTMLDivElement>();
  const frame = frameOf(width, lanes, indexes);
  const layout = layOut(indexes, frame);
  return (
    <div class="drawing" ref={ref}>
      <svg
        width={width}
        height={layout.height}
        viewBox={`0 0 ${width} ${layout.height}`}
        role="group"
        aria-label={`Indexes of ${table}`}
      >
        <g aria-hidden="true">
          {layout.indexes.map((placed, position) => (
            <g>
              <Pointers from={placed} to={layout.indexes[position + 1]} selected={selected} />
              <Heading placed={placed} frame={frame} />
              {placed.lines.map((line) => (
                <IndexLine
                  line={line}
                  condition={placed.index.condition}
                  {...{ frame, matrix, showsFresh, isOtherLevel }}
                />
              ))}
            </g>
          ))}
        </g>
        {layout.indexes.map((placed) => (
          <Cells placed={placed} {...props} />
        ))}
      </svg>
    </div>
  );
}

function Heading({
  placed: { index, top, lines },
  frame,
}: {
  placed: PlacedIndex;
  frame: Frame;
}): JSX.Element {
  const name = index.partition ? `${index.name} ${index.partition}` : index.name;
  const columns = `(${index.columns.join(', ')})`;
  const [line] = lines;
  if (!frame.isRoomy || !line) {
    return (
      <text class="heading" y={top + 9}>
        <tspan class="name">{fitted(name, frame.width / 2)}</tspan>{' '}
        {fitted(columns, frame.width / 2 - 10, true)}
      </text>
    );
  }
  const axis = (line.boxTop + line.boxBottom) / 2;
  return (
    <g class="heading">
      <text class="name" y={axis - 7}>
        {fitted(name, frame.gutter - 4)}
      </text>
      <text y={axis + 8}>{fitted(columns, frame.gutter - 4, true)}</text>
    </g>
  );
}

/** From each locked secondary entry to its row. Where a line wraps, the entry's own "→ key" has to do. */
function Pointers({
  from,
  to,
  selected,
}: {
  from: PlacedIndex;
  to?: PlacedIndex;
  selected?: Cell;
}): JSX.Element | null {
  const [source, target] = [from.lines.at(-1), to?.lines[0]];
  if (!source || !target || to?.index.kind !== 'clustered' || to.index.partition !== from.index.partition)
    return null;
  const isLocked = (slot: Slot): boolean => marksOn(slot, 'record').length > 0;
  const middle = ({ left, right }: PlacedSlot): number => (left + right) / 2;
  const pairs = source.slots.flatMap((entry) =>
    target.slots
      .filter(({ position }) => entry.slot.leadsTo.includes(position))
      .map((row) => ({ entry, row })),
  );
  const arrows = pairs.map(({ entry, row }) => {
    const isSelected =
      selected?.part === 'record' && (selected.slot === entry.slot || selected.slot === row.slot);
    if (!isSelected && !(isLocked(entry.slot) && isLocked(row.slot))) return null;
    const [start, end] = [source.bottom, target.boxTop - (captionOf(row.slot) ? 15 : 3)];
    const bend = (start + end) / 2;
    const curve = `M${middle(entry)} ${start}C${middle(entry)} ${bend + 4} ${middle(row)} ${bend - 10} ${middle(row)} ${end}`;
    return <path class={isSelected ? 'pointer selected' : 'pointer'} d={`${curve}m-3 -4l3 4l3 -4`} />;
  });
  return <g>{arrows}</g>;
}

/** An index is one stop for the Tab key, and the arrow keys move along it. */
function Cells({
  placed: { index, lines },
  lanes,
  selected,
  onSelect,
}: IndexesProps & { placed: PlacedIndex }): JSX.Element {
  const group = useRef<SVGGElement>(null);
  const [focused, setFocused] = useState(0);
  const cells = lines.flatMap((line) =>
    line.slots.flatMap((placed) =>
      partsOf(placed.slot).map((part): [Line, PlacedSlot, Part] => [line, placed, part]),
    ),
  );
  const stop = Math.min(focused, cells.length - 1);
  const onKeyDown = (event: KeyboardEvent): void =>
    itemAfterKey(event, [...(group.current?.querySelectorAll<SVGElement>('.cell') ?? [])], stop)?.focus();
  return (
    <g
      ref={group}
      role="toolbar"
      aria-label={`${index.name}, ${index.kind} index on ${index.columns.join(', ')}`}
      onKeyDown={onKeyDown}
    >
      {cells.map(([line, placed, part], position) => {
        const { slot } = placed;
        const isSelected = selected?.slot === slot && selected.part === part;
        const toggle = (): void => onSelect(isSelected ? undefined : { index, slot, part });
        const { x, width } =
          slot.kind === 'supremum'
            ? { x: placed.gap, width: placed.right - placed.gap }
            : extentOf(placed, part);
        return (
          <rect
            class="cell"
            {...{ x, width, y: line.boxTop - 2, height: line.bottom - line.boxTop + 3, rx: 4 }}
            role="button"
            tabindex={position === stop ? 0 : -1}
            aria-pressed={isSelected}
            aria-label={describe(slot, part, lanes)}
            onFocus={() => setFocused(position)}
            onClick={toggle}
            onKeyDown={(event) => {
              if (event.key !== 'Enter' && event.key !== ' ' && !(event.key === 'Escape' && isSelected))
                return;
              event.preventDefault();
              toggle();
            }}
          >
            <title>{describe(slot, part, lanes)}</title>
          </rect>
        );
      })}
    </g>
  );
}

const partsOf = ({ attempts }: Slot): Part[] => [...new Set(attempts.map(({ part }) => part))];
