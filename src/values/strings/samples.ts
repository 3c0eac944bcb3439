/** In the order that every collation gives them. */
const ALPHABET = [...'0123456789abcdefghijklmnopqrstuvwxyz'];
const SAMPLE_DIGITS = 5;

/** `m00010`, `m00020`…, or in a shorter column a number in base 36. */
export function sampleString(n: number, length: number): string | undefined {
  const roomy = length > SAMPLE_DIGITS;
  const digits = roomy ? String((n + 1) * 10) : n.toString(ALPHABET.length);
  const width = Math.min(length, SAMPLE_DIGITS);
  return digits.length > width ? undefined : (roomy ? 'm' : '') + digits.padStart(width, '0');
}

/** Strings that are likely to sort above a text, the nearest first. The caller's collation decides. */
export function* stringsAbove(text: string): Generator<string> {
  yield `${text}0`;
  for (const [stem, last] of stemsOf(text)) {
    const code = last.codePointAt(0) ?? 0;
    for (const ending of ALPHABET) if (ending > last.toLowerCase()) yield stem + ending;
    if (code % 0x100 < 0xff) yield stem + String.fromCodePoint(code + 1);
  }
}

export function* stringsBelow(text: string): Generator<string> {
  for (const [stem, last] of stemsOf(text)) {
    for (const ending of ALPHABET.toReversed()) if (ending < last.toLowerCase()) yield stem + ending;
    yield stem;
  }
}

/** Each start of a text, the longest first, with the character that follows it. */
function* stemsOf(text: string): Generator<[string, string]> {
  const characters = [...text];
  for (let last; (last = characters.pop()) !== undefined;) yield [characters.join(''), last];
}
