/** Where everything in the drawing of a table goes. An index that is too long for a line wraps, as music does. */
import type { IndexFigure, Lane, Mark, Slot } from '../../analysis';
import { initialsOf } from '../parts/text';

export const TRACK_HEIGHT = 26;
const CHARACTER_WIDTH = 7.3;
const SMALL_CHARACTER_WIDTH = 6.2;
const WIDEST_GAP = 96;
/** Room for the −∞ at which an index starts. */
const LEAD = 22;
/** From this width, names stand beside an index and not above it. */
const ROOMY = 540;

export interface PlacedMark {
  readonly mark: Mark;
  readonly y: number;
}

export interface PlacedSlot {
  readonly slot: Slot;
  readonly position: number;
  /** The gap runs from `gap` to `left`, and the record from there to `right`. */
  readonly gap: number;
  readonly left: number;
  readonly right: number;
  readonly marks: readonly PlacedMark[];
}

export interface PlacedLane {
  readonly lane: Lane;
  readonly label: string;
  readonly top: number;
  readonly bottom: number;
}

export interface Line {
  readonly top: number;
  readonly boxTop: number;
  readonly boxBottom: number;
  readonly bottom: number;
  readonly right: number;
  readonly slots: readonly PlacedSlot[];
  readonly lanes: readonly PlacedLane[];
}

export interface PlacedIndex {
  readonly index: IndexFigure;
  readonly top: number;
  readonly lines: readonly Line[];
}

export interface Frame {
  readonly width: number;
  readonly gutter: number;
  readonly isRoomy: boolean;
  /** Those that are shown, by their number in the figure. */
  readonly lanes: ReadonlyMap<number, Lane>;
}

/** Characters of East Asian scripts, and emoji, take two cells. */
const cellsOf = (text: string): number =>
  [...text].length + (text.match(/[\u2e80-\u{1ffff}]/gu)?.length ?? 0);

export const textWidth = (text: string, isSmall = false): number =>
  cellsOf(text) * (isSmall ? SMALL_CHARACTER_WIDTH : CHARACTER_WIDTH);

export function fitted(text: string, width: number, isSmall = false): string {
  if (textWidth(text, isSmall) <= width) return text;
  const characters = [...text].slice(0, Math.floor(width / SMALL_CHARACTER_WIDTH));
  while (characters.length > 1 && textWidth(`${characters.join('')}…`, isSmall) > width) characters.pop();
  return `${characters.join('')}…`;
}

function labelOf({ session, isolation, isComparison }: Lane, isRoomy: boolean): string {
  if (session === undefined) return isRoomy ? isolation : initialsOf(isolation);
  const name = isRoomy ? `session ${fitted(session, 70)}` : fitted(session, 50);
  return isComparison ? `${name} · ${initialsOf(isolation)}` : name;
}

/** Names give up their place beside the indexes if that saves a line. */
export function frameOf(
  width: number,
  lanes: ReadonlyMap<number, Lane>,
  indexes: readonly IndexFigure[],
): Frame {
  const [roomy, tight] = [
    gutteredFrame(width, lanes, indexes, true),
    gutteredFrame(width, lanes, indexes, false),
  ];
  const lineCount = (frame: Frame): number => indexes.flatMap((index) => wrapped(index, frame)).length;
  return width >= ROOMY && lineCount(roomy) === lineCount(tight) ? roomy : tight;
}

function gutteredFrame(
  width: number,
  lanes: ReadonlyMap<number, Lane>,
  indexes: readonly IndexFigure[],
  isRoomy: boolean,
): Frame {
  const labels = [...lanes.values()].map((lane) => textWidth(labelOf(lane, isRoomy), true) + 8);
  const names = isRoomy ? indexes.map(({ name }) => Math.min(160, Math.max(96, textWidth(name) + 10))) : [];
  return { width, gutter: Math.max(...labels, ...names), isRoomy, lanes };
}

export const isOnGap = ({ shape }: Mark): boolean => shape !== 'record';
export const isOnRecord = ({ shape, isCarried }: Mark): boolean =>
  shape === 'record' || shape === 'next-key' || !!isCarried;

function boxWidth({ kind, label, detail = '', marks }: Slot): number {
  if (kind === 'unknown') return 16;
  const least = marks.some(({ count }) => count) ? 72 : 32;
  return Math.max(least, textWidth(label) + 12, textWidth(detail, true) + 10);
}

function narrowestGap({ kind, marks }: Slot): number {
  if (kind === 'unknown') return 6;
  return marks.some(({ shape }) => shape === 'gap' || shape === 'insert-intention')
    ? 40
    : marks.some(isOnGap)
      ? 20
      : 12;
}

const leadOf = (slots: readonly Slot[]): number => (slots[0]?.kind === 'unknown' ? 0 : LEAD);
const widthOf = (slots: readonly Slot[]): number =>
  slots.reduce((sum, slot) => sum + boxWidth(slot) + narrowestGap(slot), 0);

/** As few lines as fit, about equally full. */
function wrapped(index: IndexFigure, frame: Frame): Slot[][] {
  const slots = index.slots.filter((slot) => isShown(slot, frame));
  const room = frame.width - frame.gutter - leadOf(slots) - 6;
  const fill = (limit: number): Slot[][] => {
    const lines: Slot[][] = [];
    for (const slot of slots) {
      const line = lines.at(-1);
      if (line && widthOf([...line, slot]) <= limit) line.push(slot);
      else lines.push([slot]);
    }
    return lines;
  };
  const { length } = fill(room);
  let limit = room;
  while (length > 1 && limit > 0 && fill(limit - 10).length === length) limit -= 10;
  return fill(limit);
}

/** Marks of one lane that would overlap go on tracks of their own. */
function tracksOf(marks: readonly Mark[]): Mark[][] {
  const tracks: Mark[][] = [];
  const isIntention = ({ shape }: Mark): number => Number(shape === 'insert-intention');
  for (const mark of marks.toSorted((a, b) => isIntention(a) - isIntention(b))) {
    const isFree = (track: Mark[]): boolean =>
      !track.some((other) => (isOnGap(mark) && isOnGap(other)) || (isOnRecord(mark) && isOnRecord(other)));
    const track = tracks.find(isFree);
    if (track) track.push(mark);
    else tracks.push([mark]);
  }
  return tracks;
}

/** In a scenario, a session has a lane only where it has locks. */
function lanesOn(slots: readonly Slot[], { lanes }: Frame): [number, Lane][] {
  const locking = new Set(slots.flatMap(({ marks }) => marks.map(({ lane }) => lanes.get(lane)?.session)));
  return [...lanes].filter(([, { session }]) => session === undefined || locking.has(session));
}

function lineOf(slots: readonly Slot[], index: IndexFigure, top: number, frame: Frame): Line {
  const hasBracket = index.condition !== undefined && slots.some(({ sought }) => sought);
  const boxTop = top + (hasBracket ? 22 : 0) + (slots.some(captionOf) ? 15 : 4);
  const boxBottom = boxTop + (slots.some(({ detail }) => detail) ? 38 : 28);
  const marks = slots.map((): PlacedMark[] => []);
  const lanes: PlacedLane[] = [];
  for (const [number, lane] of lanesOn(slots, frame)) {
    const tracks = slots.map((slot) => tracksOf(slot.marks.filter((mark) => mark.lane === number)));
    const count = Math.max(1, ...tracks.map(({ length }) => length));
    const laneTop = lanes.at(-1)?.bottom ?? boxBottom + 5;
    tracks.forEach((own, position) =>
      own.forEach((track, n) =>
        marks[position]?.push(...track.map((mark) => ({ mark, y: laneTop + (n + 0.5) * TRACK_HEIGHT }))),
      ),
    );
    lanes.push({
      lane,
      label: labelOf(lane, frame.isRoomy),
      top: laneTop,
      bottom: laneTop + count * TRACK_HEIGHT,
    });
  }

  let x = frame.gutter + leadOf(index.slots);
  const stretchy = slots.filter(({ kind }) => kind !== 'unknown').length;
  const spare = Math.max(0, frame.width - x - 6 - widthOf(slots)) / stretchy;
  const placed = slots.map((slot, n): PlacedSlot => {
    const gap = x;
    const left =
      gap + Math.floor(Math.min(WIDEST_GAP, narrowestGap(slot) + (slot.kind === 'unknown' ? 0 : spare)));
    x = left + Math.round(boxWidth(slot));
    return { slot, position: index.slots.indexOf(slot), gap, left, right: x, marks: marks[n] ?? [] };
  });
  return {
    top,
    boxTop,
    boxBottom,
    bottom: lanes.at(-1)?.bottom ?? boxBottom,
    right: x,
    slots: placed,
    lanes,
  };
}

/** The word above a record. A symbolic one says in its label whether it matches or is new. */
export function captionOf({ fate, presence, isSymbolic }: Slot): string | undefined {
  if (fate === 'unmatched') return 'no match';
  if (presence === 'delete-marked') return 'deleted';
  if (isSymbolic || presence === 'absent') return undefined;
  return fate === 'matched' ? 'match' : fate;
}

/** A record that exists only at the other level comes and goes with that level's lanes. */
const isShown = ({ presence, marks }: Slot, { lanes }: Frame): boolean =>
  presence !== 'absent' ||
  [...lanes.values()].some(({ isComparison }) => isComparison) ||
  marks.some(({ lane, isCarried }) => lanes.has(lane) && !isCarried);

export function layOut(
  indexes: readonly IndexFigure[],
  frame: Frame,
): { indexes: PlacedIndex[]; height: number } {
  let y = 0;
  const placed = indexes.map((index, position): PlacedIndex => {
    const isLedTo = index.kind === 'clustered' && position > 0;
    const top = position === 0 ? 0 : y + (isLedTo ? (frame.isRoomy ? 34 : 24) : 16);
    y = top + (frame.isRoomy ? 0 : 20);
    const lines = wrapped(index, frame).map((slots, n) => {
      const line = lineOf(slots, index, y + (n > 0 ? 12 : 0), frame);
      y = line.bottom;
      return line;
    });
    return { index, top, lines };
  });
  return { indexes: placed, height: y + 4 };
}
