/** The gap or record that was clicked: who would wait there, and what is locked and why. */
import type { JSX } from 'preact';
import type { Attempt, Lane } from '../../analysis';
import { marksOn, standingOf } from '../drawing/describe';
import { Sample } from '../drawing/glyph';
import type { Cell } from '../drawing/indexes';
import { LineLink } from '../parts/controls';
import { sentenceCase, Words } from '../parts/text';
import { Outcome } from './verdict';

const ACTIONS: Readonly<Record<Attempt['action'], string>> = {
  insert: 'INSERT',
  exclusive: 'UPDATE, DELETE, FOR UPDATE',
  share: 'FOR SHARE',
};

export const attemptsAt = ({ slot, part }: Cell): Attempt[] =>
  slot.attempts.filter((attempt) => attempt.part === part);

export function Inspector({ cell, lanes }: { cell: Cell; lanes: ReadonlyMap<number, Lane> }): JSX.Element {
  const { index, slot, part } = cell;
  const marks = marksOn(slot, part).filter(({ lane }) => lanes.has(lane));
  return (
    <div class="inspector">
      <p>
        <strong>{sentenceCase(slot.names[part])}</strong> in <code>{index.name}</code>
        {part === 'record' && slot.values && <span class="values">{slot.values}</span>}
      </p>
      <ul class="plain attempts">
        {attemptsAt(cell).map(({ action, stoppedBy }) => (
          <li>
            <Outcome
              ending={stoppedBy ? 'waits' : 'passes'}
              label={stoppedBy?.count ? 'some wait' : undefined}
            />
            <span>
              Another transaction's <code>{ACTIONS[action]}</code>
              {!stoppedBy && ', as far as this place goes'}
              {stoppedBy && (
                <>
                  , for the <Words prose={stoppedBy.name} /> lock{stoppedBy.onRow && ' on its row'}
                </>
              )}
            </span>
          </li>
        ))}
      </ul>
      {marks.length > 0 && (
        <ul class="plain reasons">
          {marks.map((mark) => (
            <li>
              <Sample look={mark} />
              <span>
                <Words prose={mark.name} />, {standingOf(mark, lanes.get(mark.lane))}{' '}
                {mark.takenAt && <LineLink to={mark.takenAt} />}
                <span class="rule">{mark.rule}</span>
              </span>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
