/** One line of an index: its records and gaps, and under them a lane of locks for each level or session. */
import type { JSX } from 'preact';
import type { Lane, Mark, Matrix, Part } from '../../analysis';
import { marksOn } from './describe';
import { Glyph } from './glyph';
import {
  captionOf,
  fitted,
  textWidth,
  TRACK_HEIGHT,
  type Frame,
  type Line,
  type PlacedMark,
  type PlacedSlot,
} from './layout';

export interface Setting {
  frame: Frame;
  matrix: Matrix;
  /** Whether to set off the locks that this step took from those that were there. */
  showsFresh: boolean;
  /** The whole drawing is of the other level. */
  isOtherLevel?: boolean;
}

interface SlotProps extends Setting {
  placed: PlacedSlot;
  line: Line;
}

export const extentOf = ({ gap, left, right }: PlacedSlot, part: Part): { x: number; width: number } =>
  part === 'gap' ? { x: gap, width: left - gap } : { x: left, width: right - left };

export function IndexLine({
  line,
  condition,
  ...setting
}: Setting & { line: Line; condition?: string }): JSX.Element {
  const [first] = line.slots;
  const axis = (line.boxTop + line.boxBottom) / 2;
  return (
    <g>
      {line.lanes.map(({ lane, label, top, bottom }, position) => (
        <g class={lane.isComparison ? 'lane comparison' : 'lane'}>
          {position > 0 && <path d={`M0 ${top}H${line.right}`} />}
          <text y={(top + bottom) / 2}>{label}</text>
        </g>
      ))}
      {first && first.slot.kind !== 'unknown' && (
        <text class="edge" x={first.gap - 3} y={axis}>
          {first.position === 0 ? '−∞' : '↳'}
        </text>
      )}
      {condition !== undefined && <Bracket line={line} condition={condition} frame={setting.frame} />}
      {line.slots.map((placed) => (
        <Place placed={placed} line={line} {...setting} />
      ))}
      {line.slots.map((placed) => (
        <Locks placed={placed} line={line} {...setting} />
      ))}
    </g>
  );
}

/** Spans what the condition asks for, so that a lock that reaches further shows. */
function Bracket({
  line,
  condition,
  frame,
}: {
  line: Line;
  condition: string;
  frame: Frame;
}): JSX.Element | null {
  const spans: { from: number; to: number; last: number }[] = [];
  for (const { slot, position, gap, left, right } of line.slots) {
    const open = spans.at(-1);
    const middle = (gap + left) / 2;
    if (slot.sought === 'gap') spans.push({ from: middle, to: middle, last: NaN });
    else if (slot.sought && open?.last === position - 1) Object.assign(open, { to: right, last: position });
    else if (slot.sought) spans.push({ from: left, to: right, last: position });
  }
  const [first, last] = [spans[0], spans.at(-1)];
  if (!first || !last) return null;
  const label = fitted(condition, frame.width - frame.gutter - 8, true);
  const half = textWidth(label, true) / 2;
  const x = Math.max(frame.gutter + half, Math.min(frame.width - half, (first.from + last.to) / 2));
  const y = line.top + 17;
  return (
    <g class="bracket">
      <text x={x} y={line.top + 7}>
        {label}
      </text>
      {spans.map(({ from, to }) => (
        <path
          d={
            from === to
              ? `M${from} ${y - 1}V${line.boxTop + 4}m-3 -4l3 4l3 -4`
              : `M${from} ${y + 4}V${y}H${to}v4`
          }
        />
      ))}
    </g>
  );
}

/** How a record or gap is tinted: by the strongest lock that is held on it at the statement's own level. */
function toneOf({ placed, frame }: SlotProps, part: Part): string {
  const isKept = ({ lane, state, shape }: Mark): boolean =>
    !frame.lanes.get(lane)?.isComparison &&
    frame.lanes.has(lane) &&
    (state === 'held' || state === 'implicit') &&
    shape !== 'insert-intention';
  const kept = marksOn(placed.slot, part).filter(isKept);
  return kept.length === 0 ? 'free' : kept.some(({ letter }) => letter === 'X') ? 'exclusive' : 'shared';
}

function Place(props: SlotProps): JSX.Element {
  const { placed, line } = props;
  const { slot, gap, left, right } = placed;
  const { boxTop, boxBottom } = line;
  const [x, axis, height] = [(left + right) / 2, (boxTop + boxBottom) / 2, boxBottom - boxTop];
  if (slot.kind === 'unknown')
    return (
      <text class="edge unknown" x={x} y={axis}>
        ⋯
      </text>
    );
  const box = { ...extentOf(placed, 'record'), y: boxTop, height, rx: 4 };
  const gapTone = toneOf(props, 'gap');
  const traits = [
    slot.kind,
    toneOf(props, 'record'),
    slot.fate,
    slot.presence,
    slot.isSymbolic && 'symbolic',
  ];
  return (
    <g>
      {slot.kind !== 'supremum' && <rect class="column" {...box} height={line.bottom - boxTop} />}
      {gapTone === 'free' ? (
        <path class="axis" d={`M${gap} ${axis}H${left}`} />
      ) : (
        <Hatch from={gap} to={left} y={axis} tone={gapTone} />
      )}
      <g class={['place', ...traits.filter(Boolean)].join(' ')}>
        {slot.kind === 'run' && <rect class="box" {...box} x={left + 3} y={boxTop + 3} />}
        <rect class="box" {...box} />
        <text class="key" x={x} y={slot.detail ? axis - 7 : axis}>
          {slot.label}
        </text>
        {slot.detail && (
          <text class="detail" x={x} y={axis + 9}>
            {slot.detail}
          </text>
        )}
        <text class="caption" x={x} y={boxTop - 7}>
          {captionOf(slot)}
        </text>
      </g>
    </g>
  );
}

/** A locked gap is fenced off. */
function Hatch({ from, to, y, tone }: { from: number; to: number; y: number; tone: string }): JSX.Element {
  const count = Math.floor((to - from - 6) / 6);
  const start = (from + to) / 2 - 3 * count;
  const strokes = Array.from({ length: count }, (_, n) => `M${start + 6 * n} ${y + 7}l6 -14`);
  return (
    <g class={`hatch ${tone}`}>
      <rect x={from} y={y - 7} width={to - from} height={14} />
      <path d={strokes.join('')} />
    </g>
  );
}

function Locks(props: SlotProps): JSX.Element {
  const { placed, frame, showsFresh } = props;
  const { gap, left, right, marks, slot } = placed;
  const isFresh = ({ isEarlier, state, lane }: Mark): boolean =>
    showsFresh && !isEarlier && state !== 'released' && !frame.lanes.get(lane)?.isComparison;
  return (
    <g>
      {slot.differs.map((part) => (
        <Difference part={part} {...props} />
      ))}
      {marks.map((waiter) => (
        <WaitArrow waiter={waiter} {...props} />
      ))}
      {marks.map(({ mark, y }) => (
        <Glyph look={mark} gap={gap} left={left} right={right} y={y} isFresh={isFresh(mark)} />
      ))}
    </g>
  );
}

function Difference({
  placed,
  line,
  frame,
  isOtherLevel,
  part,
}: SlotProps & { part: Part }): JSX.Element | null {
  const isOther = (lane: Lane | undefined): boolean => !!lane && (lane.isComparison || !!isOtherLevel);
  const top =
    line.lanes.find(({ lane }) => isOther(lane))?.top ?? (isOtherLevel ? line.boxBottom : undefined);
  if (top === undefined) return null;
  const bottom = Math.max(line.bottom, top + 7);
  const { x, width } = extentOf(placed, part);
  const isEmpty = !marksOn(placed.slot, part).some(({ lane }) => isOther(frame.lanes.get(lane)));
  return (
    <g class="difference">
      <rect x={x} y={top + 2} width={width} height={bottom - top - 4} />
      <path d={`M${x} ${bottom - 2}h${width}`} />
      {isEmpty && width >= 26 && line.lanes.length > 0 && (
        <text x={x + width / 2} y={(top + bottom) / 2}>
          free
        </text>
      )}
    </g>
  );
}

/** From a request that waits to the nearest lock in its way. */
function WaitArrow({
  waiter,
  placed,
  frame,
  matrix,
}: SlotProps & { waiter: PlacedMark }): JSX.Element | null {
  if (waiter.mark.state !== 'waiting') return null;
  const place = ({ matrixKey }: Mark): number => matrix.modes.findIndex(({ key }) => key === matrixKey);
  const isComparison = ({ lane }: Mark): boolean | undefined => frame.lanes.get(lane)?.isComparison;
  const [blocker] = placed.marks
    .filter(({ mark }) => mark.lane !== waiter.mark.lane && isComparison(mark) === isComparison(waiter.mark))
    .filter(
      ({ mark }) =>
        (mark.state === 'held' || mark.state === 'implicit') &&
        matrix.waits[place(waiter.mark)]?.[place(mark)],
    )
    .sort((a, b) => Math.abs(a.y - waiter.y) - Math.abs(b.y - waiter.y));
  if (!blocker) return null;
  return <path class="wait-arrow" d={arrowPath(placed, waiter, blocker.y)} />;
}

/** Straight where it is clear, and otherwise round the side of the records that lie between. */
function arrowPath(placed: PlacedSlot, { mark, y }: PlacedMark, target: number): string {
  const isInsert = mark.shape === 'insert-intention';
  const { x, width } = extentOf(placed, isInsert ? 'gap' : 'record');
  const way = Math.sign(target - y);
  if (!isInsert && Math.abs(target - y) > TRACK_HEIGHT) {
    const edge = way > 0 ? x - 2 : x + width + 2;
    return `M${edge} ${y}h${-way * 9}V${target}H${edge}m${-way * 4} -3.5l${way * 4} 3.5l${-way * 4} 3.5`;
  }
  const side = x + width / 2 - (isInsert ? way * 13 : 0);
  return `M${side} ${y + way * 4}V${target - way * (isInsert ? 4 : 9)}m-3.5 ${-way * 4}l3.5 ${way * 4}l3.5 ${-way * 4}`;
}
