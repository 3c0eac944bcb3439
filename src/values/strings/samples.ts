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

/** Strings that may sort on one side of a text, the nearest first. The caller's collation decides. */
export function* neighbouringStrings(text: string, side: 'above' | 'below'): Generator<string> {
  const characters = [...text];
  if (side === 'above') yield `${text}0`;
  for (let kept = characters.length - 1; kept >= 0; kept--) {
    const stem = characters.slice(0, kept).join('');
    const next = String.fromCodePoint(nextCodePoint(characters[kept] ?? '', side));
    for (const ending of side === 'above' ? [...ALPHABET, next] : [...ALPHABET.toReversed(), next, ''])
      yield stem + ending;
  }
}

/** Stays within the character's block of 256, and so within a byte. */
function nextCodePoint(character: string, side: 'above' | 'below'): number {
  const code = character.codePointAt(0) ?? 0;
  return side === 'above' ? Math.min(code + 1, code | 0xff) : Math.max(code - 1, code & ~0xff);
}
