import { readFileSync } from 'node:fs';
import { afterAll, afterEach, describe, expect, test } from 'vitest';
import { albumOf, analyse, explainDeadlockLog, searchDeadlocks } from '../../src/analysis';
import { accessibilityProblems, Stage, type Looks, type Tab } from './stage';
import { THEMES } from './themes';

const stage = await Stage.start();
afterAll(() => stage.stop());

const example = (name) => readFileSync(`examples/${name}.sql`, 'utf8');
const MISSING_KEY = example('01-missing-key');
const DEADLOCK = example('07-deadlock-gap-insert');
const WITHOUT_ROWS = example('13-without-rows');

let tab: Tab;
afterEach(async () => {
  await tab.page.close();
  expect(tab.errors).toEqual([]);
});

async function open(looks?: Looks) {
  const webview = await stage.webview(looks);
  tab = webview.tab;
  return webview;
}

const button = (name) => tab.page.getByRole('button', { name }).first();
const textOf = (selector) => expect.poll(() => tab.page.locator(selector).first().innerText());
const headline = () => textOf('h1');

function search(text) {
  const steps = searchDeadlocks([analyse({ path: '/project/a.sql', text })]);
  for (;;) {
    const { done, value } = steps.next();
    if (done) return { kind: 'search', search: value, root: '/project' } as const;
  }
}

const LOG = {
  kind: 'log',
  name: 'status.txt',
  log: explainDeadlockLog(
    readFileSync('test/recordings/deadlock-logs/basics-deadlock-gap-then-insert.txt', 'utf8'),
    {},
  ),
} as const;

describe('its place', () => {
  test('follows the cursor, but not onto a statement that only sets the scene', async () => {
    const webview = await open();
    await webview.open(WITHOUT_ROWS, 'UPDATE customers');
    await headline().toContain('one row');
    await webview.post({ type: 'cursor', offset: WITHOUT_ROWS.indexOf('DELETE') });
    await headline().toContain('every row');
    await webview.open(`${WITHOUT_ROWS}\nCOMMIT;`, 'CREATE TABLE orders');
    await textOf('.toolbar-place').toBe('5 of 8');
  });

  test('outlasts an edit above it and a reload, with the sections that were open', async () => {
    const webview = await open();
    await webview.open(WITHOUT_ROWS, 'DELETE');
    await tab.page.getByText('Which lock stops which').click();
    await webview.open(`USE shop;\n${WITHOUT_ROWS}`);
    await textOf('.toolbar-place').toBe('6 of 8');
    await tab.page.reload();
    await textOf('.toolbar-place').toBe('6 of 8');
    expect(await tab.page.locator('table.matrix').isVisible()).toBe(true);
  });
});

test('a timeline is stepped through by mouse and keys, and the editor is told', async () => {
  const webview = await open();
  await webview.open(MISSING_KEY);
  await headline().toBe('Waits for session A');
  await button(/BEGIN/).click();
  await tab.page.keyboard.press('ArrowDown');
  await headline().toContain('1 gap');
  await tab.page.keyboard.press('End');
  await button(/gap X,GAP, released by session A/).waitFor();
  await textOf('.step:focus').toMatch(/COMMIT.*goes on/s);
  expect(webview.sent.at(-1)).toMatchObject({ type: 'reveal', line: 27, focus: false });
});

describe('would this wait?', () => {
  test('a click on a gap runs an insert into it, and marks the matrix', async () => {
    await (await open()).open(MISSING_KEY, 'id = 15');
    await button(/^The gap \(10, 20\)/).click();
    await textOf('.attempts').toMatch(/waits.*INSERT.*X,GAP/s);
    await textOf('.probe .verdict').toMatch(/waits.*session A holds/s);
    expect(await tab.page.getByLabel('Would this wait?', { exact: true }).last().inputValue()).toContain(
      'VALUES (15,',
    );
    await tab.page.getByText('Which lock stops which').click();
    expect(await tab.page.locator('.matrix .marked').allTextContents()).toEqual(['waits, as here']);
  });

  test('the keyboard alone reaches a record', async () => {
    await (await open()).open(MISSING_KEY, 'id = 15');
    await tab.page.locator('.step[aria-current=true]').focus();
    for (const key of ['Tab', 'ArrowRight', 'Enter']) await tab.page.keyboard.press(key);
    await textOf('.inspector').toMatch(/Row 10.*balance = 100.*passes/s);
    await tab.page.keyboard.press('Escape');
    await tab.page.locator('.inspector').waitFor({ state: 'detached' });
  });

  test('a typed statement is asked again at each step', async () => {
    await (await open()).open(MISSING_KEY, 'id = 15');
    await tab.page.getByRole('textbox').fill('INSERT INTO accounts VALUES (19, 0)');
    await textOf('.probe .verdict').toContain('waits');
    await button(/COMMIT\b/).click();
    await textOf('.probe .verdict').toContain('passes');
  });
});

test('the other level is marked where it differs, and can be switched off', async () => {
  await (await open()).open(MISSING_KEY, 'id = 15');
  await expect.poll(() => tab.page.locator('.difference').allTextContents()).toEqual(['free']);
  await tab.page.getByRole('checkbox').uncheck();
  await tab.page.locator('.difference').waitFor({ state: 'detached' });
});

test('a line links to its source, data_locks is copied, and the file is exported at its place', async () => {
  const webview = await open();
  await webview.open(MISSING_KEY, 'id = 15');
  await button('line 13').click();
  await tab.page.getByText('lists them').click();
  await button('Copy as Markdown').click();
  await button('Export').click();
  await expect
    .poll(() => webview.sent)
    .toMatchObject([
      { type: 'reveal', line: 13, focus: true },
      {
        type: 'copy',
        text: expect.stringMatching(/\| A +\| accounts +\| PRIMARY +\| X,GAP +\| GRANTED +\| 20 +\|/),
      },
      { type: 'save', exhibit: { albums: [{ outline: { highlight: 3 } }] } },
    ]);
});

test('a search result is drawn as a cycle, links to the code, and opens its scenario', async () => {
  const webview = await open();
  await webview.show(search(DEADLOCK));
  await tab.page.getByRole('img', { name: 'A waits for B, and B waits for A' }).waitFor();
  await button('a.sql:12').click();
  await button('Step through it').click();
  await expect
    .poll(() => webview.sent)
    .toMatchObject([
      { type: 'reveal', path: '/project/a.sql', line: 12 },
      { type: 'openScenario', text: expect.stringContaining('-- session B') },
    ]);
});

test('a log is drawn as a cycle, and other text gets a reason', async () => {
  const webview = await open();
  await webview.show(LOG);
  await textOf('.party.victim').toMatch(/Transaction 2.*rolled back.*needs/s);
  await webview.show({ ...LOG, log: explainDeadlockLog('hello', {}) });
  await headline().toBe('No deadlock in this text');
});

test('a failure says why, and can be tried again', async () => {
  const webview = await open();
  webview.failure = 'The language server has stopped.';
  await webview.open(MISSING_KEY);
  await textOf('main').toContain('The language server has stopped.');
  webview.failure = undefined;
  await button('Try again').click();
  await headline().toBe('Waits for session A');
});

test('markup in names and values stays text', async () => {
  const table = '`<img src=x>`';
  await (
    await open()
  ).open(
    `CREATE TABLE ${table} (k VARCHAR(30) PRIMARY KEY); INSERT INTO ${table} VALUES ('<b>x</b>'); DELETE FROM ${table};`,
  );
  await headline().toContain('<img src=x>');
  await button(/^Row '<b>x<\/b>'/).click();
  expect(await tab.page.locator('img, b').count()).toBe(0);
});

test.each(['light', 'dark'] as const)('an exported page works alone, in a %s browser', async (theme) => {
  const albums = [DEADLOCK, MISSING_KEY].map((text, n) => ({
    name: `${n}.sql`,
    ...albumOf(analyse({ path: `${n}.sql`, text })),
  }));
  tab = await stage.exported({ kind: 'albums', albums }, { theme });
  await headline().toContain('Deadlocks');
  expect(await accessibilityProblems(tab.page)).toEqual([]);
  await tab.page.getByLabel('File').selectOption('1.sql');
  await button(/^The gap \(10, 20\)/).click();
  await textOf('.attempts').toContain('waits');
  expect(tab.requests).toHaveLength(1);
});

test.each(THEMES)('at 350 px in the %s theme, nothing overflows and axe finds no fault', async (theme) => {
  const webview = await open({ theme, width: 350 });
  const check = async (ready) => {
    await tab.page.locator(ready).first().waitFor();
    await tab.page
      .locator('details')
      .evaluateAll((folds) => folds.forEach((fold) => fold.setAttribute('open', '')));
    expect(await accessibilityProblems(tab.page), ready).toEqual([]);
    expect(await tab.page.evaluate(() => document.documentElement.scrollWidth), ready).toBe(350);
  };
  await check('.empty');
  await webview.open(WITHOUT_ROWS, 'UPDATE orders', 'schema.sql');
  await button(/^Each matching row/).click();
  await check('.inspector');
  await webview.open(DEADLOCK, undefined, 'deadlock.sql');
  await check('.cycle');
  await webview.open(example('10-metadata-lock-pile-up'), 'id = 2', 'queue.sql');
  await check('.queue');
  await webview.show(search(DEADLOCK));
  await check('.report .verdict');
  await webview.show(LOG);
  await check('.report .facts');
});
