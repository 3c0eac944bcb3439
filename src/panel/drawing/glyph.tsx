/**
 * The shape of a lock, after the notation for intervals: a block is a record, a bar is a gap, and a ring is an end
 * that is left out. Exclusive is solid and shared is hollow, so no meaning rests on colour.
 */
import type { JSX } from 'preact';
import type { Mark } from '../../analysis';
import { figures } from '../parts/text';

export type Look = Pick<Mark, 'shape' | 'letter' | 'state' | 'count' | 'isCarried'>;

interface GlyphProps {
  look: Look;
  /** The gap runs from `gap` to `left`, and the record from there to `right`. */
  gap: number;
  left: number;
  right: number;
  y: number;
  isFresh?: boolean;
}

const HALF = 8;
const RING = 3.5;

export function Glyph({ look, gap, left, right, y, isFresh }: GlyphProps): JSX.Element {
  const { shape, letter, state, isCarried } = look;
  const [start, middle] = [gap + RING + 2, (gap + left) / 2];
  const end = isCarried ? right + RING + 2 : shape === 'gap' ? left - RING - 2 : left + 1;
  const hasBar = shape === 'gap' || shape === 'next-key';
  const isGap = shape === 'gap' && !isCarried;
  const hasBlock = shape !== 'gap' && shape !== 'insert-intention';
  const [from, to] =
    shape === 'insert-intention'
      ? [middle - 10, middle + 10]
      : [hasBar ? gap + 2 : left, hasBlock ? right : left - 2];
  return (
    <g class={`glyph ${state} ${letter.endsWith('S') ? 'shared' : 'exclusive'}`}>
      {isFresh && (
        <rect class="halo" x={from - 3} y={y - HALF - 3} width={to - from + 6} height={2 * HALF + 6} rx={7} />
      )}
      {hasBar && <rect class="body" x={start} y={y - 2} width={end - start} height={4} />}
      {hasBar && <circle class="ring" cx={start} cy={y} r={RING} />}
      {isGap && <circle class="ring" cx={end} cy={y} r={RING} />}
      {isGap && <circle class="body" cx={middle} cy={y} r={HALF - 1} />}
      {isGap && (
        <text x={middle} y={y}>
          {letter}
        </text>
      )}
      {shape === 'insert-intention' && (
        <path class="body" d={`M${middle} ${y - HALF - 1}l10 ${2 * HALF + 1}h-20z`} />
      )}
      {shape === 'insert-intention' && <path class="sign" d={`M${middle - 3} ${y + 3}h6m-3 -3v6`} />}
      {hasBlock && <Block look={look} left={left} right={right} y={y} />}
      {state === 'released' && !isCarried && (
        <path
          class="strike"
          d={`M${hasBlock ? left + 3 : middle - 10} ${y + HALF - 1}L${hasBlock ? right - 3 : middle + 10} ${y - HALF + 1}`}
        />
      )}
    </g>
  );
}

function Block({ look, left, right, y }: Omit<GlyphProps, 'gap'>): JSX.Element {
  const { letter, state, count } = look;
  const label = (state === 'implicit' ? `(${letter})` : letter) + (count ? ` ×${figures(count)}` : '');
  return (
    <>
      <rect class="body" x={left} y={y - HALF} width={right - left} height={2 * HALF} rx={3} />
      <text x={(left + right) / 2} y={y}>
        {label}
      </text>
    </>
  );
}

/** A glyph by itself, to stand in a line of text. */
export function Sample({ look, isFresh }: { look: Look; isFresh?: boolean }): JSX.Element {
  const gapWidths = { gap: 40, 'insert-intention': 22, 'next-key': 18, record: 1, table: 1 };
  const left = gapWidths[look.shape];
  const isGapOnly = look.shape === 'gap' || look.shape === 'insert-intention';
  const right = isGapOnly ? left : left + 14 + 7 * look.letter.length + (look.state === 'implicit' ? 6 : 0);
  return (
    <svg class="sample" width={right + 7} height={22} viewBox={`-3 0 ${right + 7} 22`} aria-hidden="true">
      <Glyph
        look={{ ...look, count: undefined, isCarried: undefined }}
        gap={0}
        left={left}
        right={right}
        y={11}
        isFresh={isFresh}
      />
    </svg>
  );
}
