/** The figures against the reports, which the conformance suite holds against a real server. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { albumOf, analyse } from '../../src/analysis';
import { RECORDINGS } from '../conformance/case';

const folder = join(RECORDINGS, 'basics');
const distinct = (locks) => [...new Set(locks.map((lock) => JSON.stringify(lock)))].sort();

test.each(readdirSync(folder).filter((name) => name.endsWith('.sql')))(
  '%s: each step draws the locks of its report',
  (name) => {
    const analysis = analyse(
      { path: name, text: readFileSync(join(folder, name), 'utf8') },
      { dataLocks: true },
    );
    const { outline, pictures } = albumOf(analysis);
    expect(pictures).not.toContain(null);
    analysis.report.statements.forEach(({ dataLocks, line }, position) => {
      const { figures, cycle } = pictures[position]!;
      if (cycle || !outline.statements[position].step?.inTransaction) return;
      expect(distinct(figures[0]?.dataLocks.rows ?? []), `line ${line}`).toEqual(distinct(dataLocks!));
    });
  },
);
