/**
 * A sentence in pieces. Users' names and values never mix with markup, so each front end
 * (Markdown, HTML, a terminal) can escape every piece and style it in its own way.
 */
export type Prose = readonly Phrase[];
export type Phrase = string | { readonly code: string } | { readonly strong: string };

export const code = (text: string): Phrase => ({ code: text });
export const strong = (text: string): Phrase => ({ strong: text });

type Part = Phrase | Prose | number;

/** A template whose holes take text, numbers, phrases or other prose. */
export function say(literals: TemplateStringsArray, ...parts: Part[]): Prose {
  const phrases: Phrase[] = [];
  literals.forEach((literal, position) => {
    append(phrases, literal);
    append(phrases, parts[position] ?? '');
  });
  return phrases;
}

function append(phrases: Phrase[], part: Part): void {
  if (typeof part === 'number') append(phrases, withThousands(part));
  else if (isProse(part)) for (const phrase of part) append(phrases, phrase);
  else if (typeof part !== 'string') phrases.push(part);
  else if (typeof phrases.at(-1) === 'string') phrases.push((phrases.pop() as string) + part);
  else if (part) phrases.push(part);
}

/** `toLocaleString` would load the locale data, which takes as long as starting Node. */
const withThousands = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

const isProse = (part: Phrase | Prose): part is Prose => Array.isArray(part);

export function joined(parts: readonly (Phrase | Prose)[], separator: string): Prose {
  const phrases: Phrase[] = [];
  parts.forEach((part, position) => {
    if (position > 0) append(phrases, separator);
    append(phrases, part);
  });
  return phrases;
}

/** "a", "a and b", "a, b and c". */
export function listed(parts: readonly (Phrase | Prose)[], conjunction: 'and' | 'or' = 'and'): Prose {
  if (parts.length < 2) return joined(parts, '');
  return joined([joined(parts.slice(0, -1), ', '), joined(parts.slice(-1), '')], ` ${conjunction} `);
}

/** "1 row", "1,200 rows". */
export const counted = (count: number, noun: string, plural = `${noun}s`): Prose =>
  say`${count} ${count === 1 ? noun : plural}`;

export function capitalised([first, ...rest]: Prose): Prose {
  if (first === undefined) return [];
  return [typeof first === 'string' ? first.charAt(0).toUpperCase() + first.slice(1) : first, ...rest];
}

/** Prose as plain text, with code in backticks. */
export const plain = (prose: Prose): string =>
  prose
    .map((phrase) =>
      typeof phrase === 'string' ? phrase : 'code' in phrase ? `\`${phrase.code}\`` : phrase.strong,
    )
    .join('');
