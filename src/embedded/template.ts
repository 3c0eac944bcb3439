import type { Span } from '../sql';
import { Assumptions } from './conditions';
import { MappedText } from './mapped-text';

/** A string as the code builds it: known text, and what is only decided at run time. */
export type Template = readonly Part[];
export type Part = MappedText | Hole | Choice | Trim;

export interface Hole {
  kind: 'hole';
  expression: string;
  span: Span;
}

export interface Choice {
  kind: 'choice';
  condition: string;
  span: Span;
  then: Template;
  otherwise: Template;
}

/** MyBatis's `<trim>`: unless the body is empty, it loses what `unwanted` matches and gets the affixes. */
export interface Trim {
  kind: 'trim';
  prefix: MappedText;
  suffix: MappedText;
  unwanted: RegExp;
  body: Template;
}

/** Stands for a hole in rendered text. */
export const HOLE = '\uFFFC';

export interface Rendering {
  text: MappedText;
  /** One for each `HOLE` in the text. */
  holes: Hole[];
  choices: Choice[];
}

/** The text when every condition holds, except that of `flipped` and those that an earlier one rules out. */
export function render(template: Template, flipped?: Choice): Rendering {
  const holes: Hole[] = [];
  const choices: Choice[] = [];
  const assumptions = new Assumptions();
  const renderAll = (parts: Template): MappedText => MappedText.join(parts.map(renderPart));
  const renderPart = (part: Part): MappedText => {
    if (part instanceof MappedText)
      return part.text.includes(HOLE) ? part.replace(/\uFFFC/g, () => '\uFFFD') : part;
    switch (part.kind) {
      case 'hole':
        holes.push(part);
        return MappedText.standIn(HOLE, part.span);
      case 'choice':
        if (part === flipped || !assumptions.allow(part.condition)) return renderAll(part.otherwise);
        choices.push(part);
        assumptions.add(part.condition);
        return renderAll(part.then);
      case 'trim': {
        const body = renderAll(part.body).replace(part.unwanted, () => ' ');
        return body.text.trim() ? MappedText.join([part.prefix, body, part.suffix]) : body;
      }
    }
  };
  return { text: renderAll(template), holes, choices };
}

/** A choice at the very start is between whole statements, not an optional part of one. */
export function alternatives(template: Template): Template[] {
  const start = template.findIndex((part) => !(part instanceof MappedText) || part.text.trim());
  const first = template[start];
  if (!first || first instanceof MappedText || first.kind !== 'choice') return [template];
  const rest = template.slice(start + 1);
  const heads = [first.then, first.otherwise].flatMap(alternatives);
  return heads.map((head) => [...head, ...rest]);
}

/** Rewrites the known text, wherever it is. */
export function mapText(template: Template, rewrite: (text: MappedText) => Template): Template {
  return template.flatMap((part) => {
    if (part instanceof MappedText) return rewrite(part);
    if (part.kind !== 'choice') return part;
    return { ...part, then: mapText(part.then, rewrite), otherwise: mapText(part.otherwise, rewrite) };
  });
}

/** Puts other parts in place of each match of a global pattern. A match that gets none stays. */
export function splice<T>(
  text: MappedText,
  pattern: RegExp,
  partsFor: (match: RegExpExecArray, span: Span) => readonly T[] | undefined,
): (MappedText | T)[] {
  const parts: (MappedText | T)[] = [];
  let done = 0;
  for (const match of text.text.matchAll(pattern)) {
    const end = match.index + match[0].length;
    const replacement = partsFor(match, text.toFile({ start: match.index, end }));
    if (!replacement) continue;
    parts.push(text.slice(done, match.index), ...replacement);
    done = end;
  }
  return [...parts, text.slice(done)];
}

export interface Size {
  parts: number;
  length: number;
}

const sizes = new WeakMap<Part, Size>();

/** Counts both sides of each choice. Parts are shared, so a template can be far larger than its code. */
export function sizeOf(template: Template): Size {
  const total = { parts: template.length, length: 0 };
  for (const part of template) {
    if (part instanceof MappedText) total.length += part.text.length;
    else if (part.kind !== 'hole') {
      const size =
        sizes.get(part) ?? sizeOf(part.kind === 'trim' ? part.body : [...part.then, ...part.otherwise]);
      sizes.set(part, size);
      total.parts += size.parts;
      total.length += size.length;
    }
  }
  return total;
}
