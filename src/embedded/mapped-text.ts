import type { Span } from '../sql';

/** A run of text and the part of the file that it stands for. */
interface Segment {
  /** Where the run starts in the text. It ends where the next one starts. */
  offset: number;
  source: Span;
  /** The run is the file's own characters, one for one, and not an escape or an interpolation. */
  verbatim: boolean;
}

/** Text put together from parts of a file, which knows where each of its characters came from. */
export class MappedText {
  static readonly empty = new MappedText('', []);

  private constructor(
    readonly text: string,
    private readonly segments: readonly Segment[],
    private readonly home?: Span,
  ) {}

  /** The file's own characters, found at `start`. */
  static verbatim(text: string, start: number): MappedText {
    return MappedText.single(text, { start, end: start + text.length }, true);
  }

  /** Text that stands for something else in the file, as a line break does for `\n`. */
  static standIn(text: string, source: Span): MappedText {
    return MappedText.single(text, source, false);
  }

  private static single(text: string, { start, end }: Span, verbatim: boolean): MappedText {
    return text ? new MappedText(text, [{ offset: 0, source: { start, end }, verbatim }]) : MappedText.empty;
  }

  static join(parts: readonly MappedText[]): MappedText {
    let text = '';
    const segments: Segment[] = [];
    for (const part of parts) {
      for (const segment of part.segments) {
        const last = segments.at(-1);
        if (last?.verbatim && segment.verbatim && last.source.end === segment.source.start) {
          segments[segments.length - 1] = { ...last, source: { ...last.source, end: segment.source.end } };
        } else segments.push({ ...segment, offset: segment.offset + text.length });
      }
      text += part.text;
    }
    return new MappedText(text, segments);
  }

  /** The same text, known to be written in this part of the file, apart from what it takes from elsewhere. */
  writtenIn(home: Span): MappedText {
    return new MappedText(this.text, this.segments, home);
  }

  slice(start: number, end = this.text.length): MappedText {
    if (start >= end || start >= this.text.length) return MappedText.empty;
    const segments = this.segments.slice(this.indexAt(start), this.indexAt(end - 1) + 1).map((segment) => ({
      offset: Math.max(0, segment.offset - start),
      source: sourceWithin(segment, { start, end }),
      verbatim: segment.verbatim,
    }));
    return new MappedText(this.text.slice(start, end), segments);
  }

  /** Replaces each match of a global pattern. The new text stands for what the match came from. */
  replace(pattern: RegExp, replacement: (match: RegExpExecArray) => string): MappedText {
    const parts: MappedText[] = [];
    let done = 0;
    for (const match of this.text.matchAll(pattern)) {
      const text = replacement(match);
      if (text === match[0]) continue;
      const span = { start: match.index, end: match.index + match[0].length };
      parts.push(this.slice(done, span.start), MappedText.standIn(text, this.toFile(span)));
      done = span.end;
    }
    return done === 0 ? this : MappedText.join([...parts, this.slice(done)]);
  }

  /**
   * The part of the file behind a span of the text. Where the text comes from several places (a constant,
   * an `<include>`), the result stays in the place of the first character.
   */
  toFile(span: Span): Span {
    const [first, ...rest] = this.sourcesOf(span);
    if (!first) return { start: 0, end: 0 };
    if (span.end <= span.start) return { start: first.start, end: first.start };
    const isAtHome = ({ start }: Span): boolean =>
      !this.home || (start >= this.home.start && start < this.home.end);
    const away = rest.findIndex(
      (source, at) => isAtHome(source) || source.start < (rest[at - 1] ?? first).end,
    );
    const near = isAtHome(first) ? rest.filter(isAtHome) : rest.slice(0, away < 0 ? undefined : away);
    return { start: first.start, end: near.reduce((end, source) => Math.max(end, source.end), first.end) };
  }

  /** The part of the file to replace in order to change a span, if that is one run of its own characters. */
  editableSpan(span: Span): Span | undefined {
    const index = this.indexAt(span.start);
    const segment = this.segments[index];
    if (!segment?.verbatim || (span.end > span.start && this.indexAt(span.end - 1) !== index))
      return undefined;
    return sourceWithin(segment, span);
  }

  /** Every part of the file that a span of the text came from, in the order of the text. */
  sourcesOf(span: Span): Span[] {
    const [from, to] = [this.indexAt(span.start), this.indexAt(Math.max(span.start, span.end - 1))];
    return this.segments.slice(from, to + 1).map((segment) => sourceWithin(segment, span));
  }

  private indexAt(offset: number): number {
    let [low, high] = [0, this.segments.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.segments[middle]?.offset ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

function sourceWithin({ offset, source, verbatim }: Segment, span: Span): Span {
  if (!verbatim) return source;
  const place = (at: number): number => Math.min(source.end, source.start + Math.max(0, at - offset));
  return { start: place(span.start), end: place(span.end) };
}
