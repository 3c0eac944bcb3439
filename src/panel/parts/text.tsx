/** Users' names and values only ever become text nodes. */
import type { JSX } from 'preact';
import type { Isolation, Prose } from '../../analysis';

export function Words({ prose }: { prose: Prose }): JSX.Element {
  return (
    <>
      {prose.map((phrase) =>
        typeof phrase === 'string' ? (
          phrase
        ) : 'code' in phrase ? (
          <code>{phrase.code}</code>
        ) : (
          <strong>{phrase.strong}</strong>
        ),
      )}
    </>
  );
}

export function Paragraphs({ of }: { of: readonly Prose[] }): JSX.Element {
  return (
    <>
      {of.map((prose) => (
        <p>
          <Words prose={prose} />
        </p>
      ))}
    </>
  );
}

/** A message of a report, which has its code in backticks. */
export const proseOf = (message: string): Prose =>
  message.split('`').map((piece, position) => (position % 2 === 1 ? { code: piece } : piece));

export const textOf = (prose: Prose): string =>
  prose
    .map((phrase) => (typeof phrase === 'string' ? phrase : 'code' in phrase ? phrase.code : phrase.strong))
    .join('');

export const figures = (count: number): string => count.toLocaleString('en-US');
export const amount = (count: number, noun: string, plural = `${noun}s`): string =>
  `${figures(count)} ${count === 1 ? noun : plural}`;
export const sentenceCase = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** RR, RC, RU, S. */
export const initialsOf = (isolation: Isolation): string => isolation.replace(/(\w)\w*\s*/g, '$1');

const KEYWORDS =
  /('(?:[^'\\]|\\.)*'|`[^`]*`)|\b(select|insert|into|values|update|set|delete|from|where|and|or|not|in|between|for|share|begin|start|transaction|commit|rollback|order|group|by|limit|join|on|skip|locked|nowait|create|alter|drop|table|tables|lock|unlock|replace|duplicate|key|add|column|index)\b/gi;

export function Sql({ text }: { text: string }): JSX.Element {
  const pieces = text.split(KEYWORDS).map((piece: string | undefined, position) => {
    if (!piece || position % 3 === 0 || piece.startsWith('`')) return piece;
    return <span class={position % 3 === 1 ? 'string' : 'keyword'}>{piece}</span>;
  });
  return <code class="sql">{pieces}</code>;
}
