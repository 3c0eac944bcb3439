/** The drawing in words, for tooltips and screen readers. */
import type { Lane, Mark, Part, Slot } from '../../analysis';
import { figures, sentenceCase, textOf } from '../parts/text';
import { isOnGap, isOnRecord } from './layout';

const STATES: Readonly<Record<Mark['state'], string>> = {
  held: 'held',
  implicit: 'held',
  waiting: 'waited for',
  released: 'released',
};

const FATES = { matched: 'it matches', unmatched: 'locked though it does not match', new: 'new' };

export const marksOn = ({ marks }: Slot, part: Part): Mark[] =>
  marks.filter((mark) => (part === 'gap' ? isOnGap(mark) : isOnRecord(mark) && !mark.isCarried));

/** "held by session A", "released under READ COMMITTED" */
export function standingOf({ state, count }: Mark, lane: Lane | undefined): string {
  const who = lane?.session === undefined ? '' : ` by session ${lane.session}`;
  return `${STATES[state]}${who}${count ? ` on ${figures(count)} of them` : ''}${lane?.isComparison ? ` under ${lane.isolation}` : ''}`;
}

export function describe(slot: Slot, part: Part, lanes: ReadonlyMap<number, Lane>): string {
  const locks = marksOn(slot, part)
    .filter(({ lane }) => lanes.has(lane))
    .map((mark) => `${textOf(mark.name)}, ${standingOf(mark, lanes.get(mark.lane))}`);
  const remarks = part === 'record' ? [slot.fate && FATES[slot.fate], slot.presence] : [];
  const name = [sentenceCase(slot.names[part]), ...remarks.filter(Boolean)].join(', ');
  return `${name}: ${locks.length > 0 ? locks.join('; ') : 'not locked'}`;
}
