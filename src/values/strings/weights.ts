import recorded from './weights.json';

export type WeightTableName = keyof typeof recorded;

/** The weights of one character, each as a UTF-16 unit; none if the collation ignores it. */
export type Weigher = (codePoint: number) => string;

/**
 * Reads the weights that `scripts/record-collations.mjs` took from a server. A page of 256 code points is a
 * list of runs. `a.b` is one character with two weights, in base 36; `a.b=3` is three such characters; and
 * in `a.b+3` the last weight rises by one from each to the next.
 */
export function recordedWeigher(name: WeightTableName): Weigher {
  const table: Partial<Record<number, string>> = recorded[name];
  const pages: (string[] | undefined)[] = [];
  // Before Unicode 5.2 the server gave all characters beyond the basic plane one weight: all emoji are equal.
  const unlisted = /_(0900|520)_/.test(name) ? implicitWeights : () => '\ufffd';
  return (codePoint) => {
    const page = (pages[codePoint >> 8] ??= table[codePoint >> 8]?.split(' ').flatMap(expandRun) ?? []);
    return page[codePoint & 0xff] ?? unlisted(codePoint);
  };
}

function expandRun(run: string): string[] {
  const [first = '', count = '1'] = run.split(/[+=]/);
  const weights = first ? first.split('.').map((weight) => parseInt(weight, 36)) : [];
  const step = run.includes('+') ? 1 : 0;
  return Array.from({ length: Number(count) }, (_, n) =>
    String.fromCharCode(
      ...weights.map((weight, i) => (i === weights.length - 1 ? weight + n * step : weight)),
    ),
  );
}

/** The Unicode Collation Algorithm puts what it does not list last, in code point order. */
function implicitWeights(codePoint: number): string {
  return String.fromCharCode(0xfbc0 + (codePoint >> 15), (codePoint & 0x7fff) | 0x8000);
}
