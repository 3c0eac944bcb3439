import type { JSX } from 'preact';
import type { Figure, Mark } from '../../analysis';
import { Sample, type Look } from '../drawing/glyph';
import { hasEarlierLocks, lanesShown, marksOf } from './figure';

const USUAL: Look = { shape: 'record', letter: 'X', state: 'held' };

const ENTRIES: readonly [label: string, trait: Partial<Look>][] = [
  ['record', { shape: 'record' }],
  ['gap', { shape: 'gap' }],
  ['next-key: record and gap', { shape: 'next-key' }],
  ['insert intention', { shape: 'insert-intention' }],
  ['shared', { letter: 'S' }],
  ['implicit', { state: 'implicit' }],
  ['waiting', { state: 'waiting' }],
  ['released', { state: 'released' }],
];

/** Explains only what is drawn. */
export function Legend(props: {
  figures: readonly Figure[];
  compares: boolean;
  showsAll: boolean;
}): JSX.Element | null {
  const { figures, compares, showsAll } = props;
  const marks = figures.flatMap((figure) => {
    const lanes = lanesShown(figure, compares);
    return marksOf(figure, showsAll).filter(({ lane }) => lanes.has(lane));
  });
  const entries = ENTRIES.flatMap(([label, trait]) => {
    const seen = marks.find((mark) =>
      Object.entries(trait).every(([key, value]) => mark[key as keyof Mark] === value),
    );
    return seen
      ? [{ label, look: { ...USUAL, shape: seen.shape, letter: trait.state ? seen.letter : 'X', ...trait } }]
      : [];
  });
  const fresh =
    figures.some(hasEarlierLocks) && marks.find(({ isEarlier, state }) => !isEarlier && state !== 'released');
  if (marks.length === 0) return null;
  return (
    <ul class="plain legend" aria-label="Legend">
      {entries.map(({ label, look }) => (
        <li>
          <Sample look={look} /> {label}
        </li>
      ))}
      {fresh && (
        <li>
          <Sample look={fresh} isFresh /> from this step
        </li>
      )}
    </ul>
  );
}
