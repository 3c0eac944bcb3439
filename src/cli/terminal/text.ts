import { eastAsianWidth } from 'get-east-asian-width';

/** Control characters other than the line feed and the tab, and the marks that reorder text. */
// eslint-disable-next-line no-control-regex
const UNSAFE = /[\0-\x08\x0B-\x1F\x7F-\x9F\u2028\u2029\u202A-\u202E\u2066-\u2069]/g;

/** Spells out the characters that would steer a terminal. */
export function harmless(text: string): string {
  return text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Harmless text in which a line break or a tab is a space. */
export const oneLine = (text: string): string => harmless(text.replace(/\r?\n|\t/g, ' '));

/** How many columns a text takes in a terminal. */
export function widthOf(text: string): number {
  if (!/[^ -~·…→]/.test(text)) return text.length;
  let width = 0;
  for (const character of text.replace(/[\p{Mn}\p{Cf}]/gu, ''))
    width += eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
}

export const padded = (text: string, width: number): string =>
  text + ' '.repeat(Math.max(0, width - widthOf(text)));
