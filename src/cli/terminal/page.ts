import picocolors from 'picocolors';
import type { Prose, Severity } from '../../analysis';
import type { Output } from '../context';
import { oneLine, widthOf } from './text';

type Colors = ReturnType<typeof picocolors.createColors>;
type Paint = (text: string) => string;

/** Painted text, and how many columns it takes. */
interface Run {
  text: string;
  width: number;
}

const PIPED_WIDTH = 110;
const MAX_WIDTH = 130;
const MIN_WIDTH = 24;
const COLUMN_GAP = 2;

export function openPage({ colors, columns = PIPED_WIDTH }: Output): Page {
  return new Page([], picocolors.createColors(colors), Math.min(columns - 1, MAX_WIDTH), '');
}

/** Text for a terminal, wrapped to its width. All prose is made harmless on the way in. */
export class Page {
  constructor(
    private readonly lines: string[],
    readonly colors: Colors,
    private readonly width: number,
    private readonly margin: string,
    /** Stands in the margin of the next line. */
    private label?: string,
  ) {}

  get length(): number {
    return this.lines.length;
  }

  /** The same page, further in. */
  indented(columns: number): Page {
    return this.labelled(undefined, columns);
  }

  labelled(label: string | undefined, columns: number): Page {
    const width = Math.max(MIN_WIDTH, this.width - columns);
    return new Page(
      this.lines,
      this.colors,
      width,
      this.margin + ' '.repeat(columns),
      label && this.margin + label,
    );
  }

  /** A line that is not wrapped, and that the caller has made harmless. */
  raw(text: string): this {
    this.lines.push((this.label ?? this.margin) + text);
    this.label = undefined;
    return this;
  }

  /** An empty line, unless there is one already. */
  gap(): this {
    if (this.lines.at(-1)) this.lines.push('');
    return this;
  }

  paragraph(prose: Prose, paint: Paint = String): this {
    for (const { text } of this.wrap(prose, this.width)) this.raw(paint(text));
    return this;
  }

  /** Columns get the width that they need; where that is too much, the widest ones wrap. Headings may be none. */
  table(headings: readonly string[], rows: readonly (readonly Prose[])[]): this {
    if (!rows[0]) return this;
    const head = headings.map((heading): Prose => [heading]);
    const all = [head, ...rows];
    const needed = rows[0].map((_, column) =>
      all.reduce((most, row) => Math.max(most, this.wrap(row[column] ?? [], Infinity)[0]?.width ?? 0), 0),
    );
    const widths = fitted(needed, this.width - COLUMN_GAP * (needed.length - 1));
    for (const row of all) this.row(row, widths, row === head ? this.colors.dim : String);
    return this;
  }

  /** Cuts harmless text to the room that is left on a line. */
  clip(text: string, taken: number): string {
    const room = Math.max(MIN_WIDTH, Math.max(this.width, PIPED_WIDTH) - taken);
    return text.length > room ? `${text.slice(0, room - 1)}…` : text;
  }

  colorOf(severity: Severity): Paint {
    return { error: this.colors.red, warning: this.colors.yellow, information: this.colors.cyan }[severity];
  }

  toString(): string {
    return this.lines.map((line) => `${line}\n`).join('');
  }

  private row(row: readonly Prose[], widths: readonly number[], paint: Paint): void {
    const cells = widths.map((width, column) => ({ width, lines: this.wrap(row[column] ?? [], width) }));
    for (let line = 0; cells.some(({ lines }) => line < lines.length); line++) {
      const texts = cells.map(({ lines, width }) => {
        const run = lines[line] ?? { text: '', width: 0 };
        return run.text + ' '.repeat(Math.max(0, width - run.width) + COLUMN_GAP);
      });
      this.raw(paint(texts.join('').trimEnd()));
    }
  }

  private wrap(prose: Prose, width: number): Run[] {
    const lines: Run[] = [];
    for (const { space, word } of this.words(prose)) {
      const line = lines.at(-1);
      if (line && line.width + space.length + word.width <= width) {
        line.text += space + word.text;
        line.width += space.length + word.width;
      } else lines.push(line ? word : { text: space + word.text, width: space.length + word.width });
    }
    return lines;
  }

  /** Each word with the spaces before it. A word may run across phrases, as a name and its comma do. */
  private words(prose: Prose): { space: string; word: Run }[] {
    const words: { space: string; word: Run }[] = [];
    let space = '';
    for (const { text, paint } of prose.map((phrase) => this.styled(phrase))) {
      for (const part of oneLine(text).match(/ +|[^ ]+/g) ?? []) {
        const last = words.at(-1)?.word;
        if (part.startsWith(' ')) space += part;
        else if (last && !space)
          Object.assign(last, { text: last.text + paint(part), width: last.width + widthOf(part) });
        else {
          words.push({ space, word: { text: paint(part), width: widthOf(part) } });
          space = '';
        }
      }
    }
    return words;
  }

  private styled(phrase: Prose[number]): { text: string; paint: Paint } {
    if (typeof phrase === 'string') return { text: phrase, paint: String };
    if ('strong' in phrase) return { text: phrase.strong, paint: this.colors.bold };
    return {
      text: this.colors.isColorSupported ? phrase.code : `\`${phrase.code}\``,
      paint: this.colors.cyan,
    };
  }
}

function fitted(needed: readonly number[], room: number): number[] {
  const capped = (cap: number): number[] => needed.map((width) => Math.min(width, cap));
  let cap = room;
  while (cap > 10 && capped(cap).reduce((sum, width) => sum + width) > room) cap--;
  return capped(cap);
}
