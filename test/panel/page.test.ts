import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { albumOf, analyse } from '../../src/analysis';
import { PANEL_SCRIPT, PANEL_STYLE, renderPage } from '../../src/panel';

const folder = mkdtempSync(join(tmpdir(), 'locklens-page-'));
writeFileSync(join(folder, PANEL_SCRIPT), 'start();');
writeFileSync(join(folder, PANEL_STYLE), 'p {}');
afterAll(() => rmSync(folder, { recursive: true }));

const text = `CREATE TABLE \`<i>t</i>\` (name VARCHAR(40) PRIMARY KEY);
INSERT INTO \`<i>t</i>\` VALUES ('</script><!--<b>');
DELETE FROM \`<i>t</i>\`;`;
const album = albumOf(analyse({ path: join(folder, 'a.sql'), text }));
const page = renderPage({ kind: 'albums', albums: [{ name: '</title>.sql', ...album }] }, folder);

test('the first picture is there before any script runs', () => {
  expect(page).toMatch(/<h1 id="headline">Locks 1 row/);
  expect(page).toContain('class="glyph held exclusive"');
});

test('names and values stay text', () => {
  expect(page).not.toMatch(/<i>|<b>|<!--/);
  expect(page.match(/<\/(script|title)>/g)!.filter((tag) => tag === '</script>')).toHaveLength(2);
  expect(page).toContain('<title>&#60;/title&#62;.sql');
});

test('the policy admits only the script of the page itself', () => {
  const hash = createHash('sha256').update('start();').digest('base64');
  expect(page).toContain("default-src 'none'");
  expect(page).toContain(`script-src 'sha256-${hash}'"`);
});

test("the author's folders are left out", () => {
  expect(page).toContain('"path":"a.sql"');
  expect(page).not.toContain(JSON.stringify(folder).slice(1, -1));
});
