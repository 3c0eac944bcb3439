/** Markdown in which a user's names and values stay text: none of them can open a link, a tag or a table cell. */
import type { Phrase, Prose } from '../analysis';

/** `:`, `@` and the dot of `www.` are escaped too, because a bare address would become a link. */
const MARKUP = /[\\`*_[\]<>|&~#!$@]|:(?=\S)|(?<=www)\.|(?<=^ ?)[-+=]|(?<=^ ?\d+)[.)]/gi;

const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ');

export const escaped = (text: string): string => oneLine(text).replace(MARKUP, '\\$&');

/** In a table, a pipe ends the cell even inside backticks, so such text goes without them. */
export function codeSpan(text: string): string {
  if (/[`|]|^\s*$/.test(text)) return escaped(text);
  return `\`${oneLine(text)}\``;
}

function phraseMarkdown(phrase: Phrase): string {
  if (typeof phrase === 'string') return escaped(phrase);
  return 'code' in phrase ? codeSpan(phrase.code) : `**${escaped(phrase.strong)}**`;
}

export const markdownOf = (prose: Prose): string => prose.map(phraseMarkdown).join('');

export const titleOf = (prose: Prose): string =>
  `**${markdownOf(prose.map((phrase) => (typeof phrase === 'object' && 'strong' in phrase ? phrase.strong : phrase))).trim()}**`;

/** A hover's table has no padding of its own, so each cell ends in a wide space. */
export function tableOf(heads: readonly string[], rows: readonly (readonly Prose[])[]): string {
  if (rows.length === 0) return '';
  const body = rows.map((cells) => cells.map((cell) => `${markdownOf(cell)}&ensp;`));
  return [heads, heads.map(() => ':--'), ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function linkOf(label: string, uri: string, tooltip?: string): string {
  const target = uri.replace(
    /[()\s<>\\]/g,
    (character) => `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
  const title = tooltip === undefined ? '' : ` "${oneLine(tooltip).replace(/["\\`<>[\]()]/g, '\\$&')}"`;
  return `[${label}](${target}${title})`;
}
