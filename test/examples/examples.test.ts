import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { pictureAt } from '../panel/sketch';
import { analysisOf, claimsIn, expectClaim } from './claims';

const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
const examples = readdirSync('examples').filter((name) => name.endsWith('.sql'));
const pages = [
  'docs/locks.md',
  ...readdirSync('media/walkthrough').map((name) => `media/walkthrough/${name}`),
];

describe.each(examples)('%s', (name) => {
  const text = read(`examples/${name}`);

  test('starts with a title and a summary, makes claims, and is analysed in full', () => {
    expect(text).toMatch(/^-- .+\n-- .+\.\n\n/);
    expect(claimsIn(text)).not.toEqual([]);
    expect(analysisOf(text).report.statements.filter(({ outcome }) => outcome === 'unknown')).toEqual([]);
  });

  test.each(claimsIn(text))('line $line: $text', (claim) => expectClaim(text, claim));
});

describe.each(pages)('%s', (path) => {
  const page = read(path);

  test('links only to examples that exist, and its SQL is quoted from them', () => {
    const linked = page.match(/\d\d-[a-z-]+\.sql/g) ?? [];
    expect(examples).toEqual(expect.arrayContaining(linked));
    const lines = [...page.matchAll(/```sql\n(.*?)```/gs)].map(([, sql]) => sql.split('\n').filter(Boolean));
    for (const quoted of lines) {
      const isIn = (name) => isSubsequence(quoted, read(`examples/${name}`).split('\n'));
      expect(linked.some(isIn), quoted.join('\n')).toBe(true);
    }
  });
});

function isSubsequence(some: string[], all: string[]) {
  let next = 0;
  return some.every((line) => (next = all.indexOf(line, next) + 1) > 0);
}

test("the guide's table of who waits is the lock manager's", () => {
  const { modes, waits } = pictureAt(read(`examples/${examples[0]}`), 'BEGIN').matrix;
  const [, table] = /(\| Request.*?)\n\n/s.exec(read('docs/locks.md'))!;
  const [header, , ...rows] = table.split('\n').map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  const positions = (name) =>
    modes.flatMap(({ shape, letter }, position) =>
      name.includes(shape.replace('insert-', 'insert ')) && !name.includes(letter === 'S' ? '`X`' : '`S`')
        ? [position]
        : [],
    );
  expect(rows.flatMap(([name]) => positions(name))).toHaveLength(modes.length);
  for (const [request, ...cells] of rows) {
    cells.forEach((cell, column) => {
      const truth = positions(request).flatMap((row) =>
        positions(header[column + 1]).map((held) => waits[row][held]),
      );
      expect([...new Set(truth)], `${request} against ${header[column + 1]}`).toEqual([cell === 'waits']);
    });
  }
});
