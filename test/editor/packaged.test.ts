/** The packaged extension in a real workbench, driven with the mouse and the keyboard. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { useWorkbench } from './use-workbench';

const textOf = async (locator) => (await locator.first().innerText()).replaceAll('\u00a0', ' ');

describe('in a trusted folder', () => {
  const workbench = useWorkbench();

  test('a hover explains a statement, and Problems lists its warning', async () => {
    const editor = workbench();
    await editor.open('users.sql');
    const hover = await editor.hover('users.sql', 'UPDATE', 'Locks every row and gap of users');
    expect(await textOf(hover)).toMatch(/PRIMARY\s+next-key X\s+every row/);

    await editor.page.keyboard.press('Control+Shift+M');
    const problem = editor.page.locator('.markers-panel .monaco-list-row', { hasText: 'whole-table-lock' });
    expect(await textOf(problem)).toMatch(/no index starts with `nickname`[^]*Ln 7/);
    await editor.run('View: Toggle Panel Visibility');
  });

  test("the warning links to its rule's page", async () => {
    const editor = workbench();
    await editor.open('users.sql');
    const hover = await editor.hover('users.sql', 'nickname = ?', 'whole-table-lock');
    await hover.getByText('whole-table-lock').click();
    await editor.panel.getByRole('heading', { name: 'whole-table-lock' }).waitFor();
    await editor.page.locator('.statusbar-item[aria-label^="Warnings: 1"]').waitFor();
  });

  test.each([
    [
      'src/accounts.ts',
      'UPDATE',
      'Locks every row and gap of accounts',
      'accounts in V1__create_accounts.sql',
    ],
    ['src/OrderDao.java', 'account_id', 'by_account', 'orders in V2__create_orders.sql'],
  ])('a hover in %s links to the migration that defines the table', async (file, word, answer, link) => {
    const editor = workbench();
    await editor.open(file);
    await (await editor.hover(file, word, answer)).getByText(link).click();
    await editor.editor(link.split(' in ')[1]!).waitFor();
  });

  test("a hover's link applies the fix", async () => {
    const editor = workbench();
    await editor.open('users.sql');
    await (await editor.hover('users.sql', 'UPDATE', 'Add an index')).getByText('Add an index').click();
    await editor.hover('users.sql', 'UPDATE', 'Locks the rows and gaps of users');
    await editor.run('File: Revert File');
  });

  test.each([
    ['the palette', (editor) => editor.run('Lock Lens: Explain Locks')],
    [
      'the title bar',
      (editor) => editor.page.locator('.editor-actions [aria-label^="Explain Locks"]').click(),
    ],
    [
      'the hover',
      async (editor) =>
        (await editor.hover('users.sql', 'UPDATE', 'Explain Locks')).getByText('Explain Locks').click(),
    ],
    [
      'the context menu',
      async (editor) => {
        await editor.click('users.sql', 'UPDATE', 'right');
        await editor.page.getByRole('menuitem', { name: 'Explain Locks' }).hover();
        await editor.page.keyboard.press('Enter');
      },
    ],
  ])('%s opens the panel', async (_, explainLocks) => {
    const editor = workbench();
    await editor.open('users.sql');
    await editor.click('users.sql', 'UPDATE');
    await explainLocks(editor);
    await editor.panel.getByText('Locks every row and gap of').first().waitFor();
  });

  test('the panel follows the cursor and edits, and is there after a reload', async () => {
    const editor = workbench();
    const heading = () => textOf(editor.panel.locator('h1'));
    await editor.open('users.sql');
    await editor.click('users.sql', 'UPDATE');
    await editor.run('Lock Lens: Explain Locks');
    await expect.poll(heading).toMatch(/every row/);

    await editor.click('users.sql', 'SELECT');
    await expect.poll(heading).toMatch(/one row of users/);
    await editor.page.keyboard.press('End');
    await editor.page.keyboard.insertText('\nDELETE FROM accounts WHERE id = 77;');
    await expect.poll(heading).toMatch(/one row of accounts/);

    await editor.page.keyboard.press('Control+S');
    await editor.page.locator('.tab.dirty').waitFor({ state: 'detached' });
    await editor.reload();
    await expect.poll(heading).toMatch(/one row of accounts/);
  });

  test('Export writes one page', async () => {
    const editor = workbench();
    await editor.open('scenario.sql');
    await editor.run('Lock Lens: Explain Locks');
    await editor.panel.getByText('seats').first().waitFor();
    await editor.run('Lock Lens: Export');
    await editor.saveAs('scenario.html');
    await editor.notification('Exported to scenario.html').waitFor();
    expect(readFileSync(join(editor.folder, 'scenario.html'), 'utf8')).toMatch(/^<!doctype html>[^]*seats/);
  });

  test('Find Deadlocks searches the workspace', async () => {
    const editor = workbench();
    await editor.open('users.sql');
    await editor.run('Lock Lens: Find Deadlocks');
    await editor.pick('The whole workspace');
    await editor.panel.getByText('transfer.sql').first().waitFor();
  });

  test('Explain Deadlock Log reads the clipboard', async () => {
    const editor = workbench();
    await editor.open('users.sql');
    const log = readFileSync('test/recordings/deadlock-logs/basics-deadlock-gap-then-insert.txt', 'utf8');
    await editor.page.evaluate((text) => navigator.clipboard.writeText(text), log);
    await editor.run('Lock Lens: Explain Deadlock Log');
    await editor.panel.getByText('rolled back').first().waitFor();
  });

  test('the walkthrough opens an example', async () => {
    const editor = workbench();
    await editor.run('Welcome: Open Walkthrough');
    await editor.pick('Getting Started with Lock Lens');
    await editor.panel.getByRole('heading', { name: 'Hover over a statement' }).waitFor();
    await editor.page.getByRole('button', { name: 'Open an Example' }).click();
    await editor.page.getByRole('tab', { name: /Locks: Untitled/ }).waitFor();
    await editor.run('View: Revert and Close Editor');
  });

  test('the status bar shows the level, and switches it', async () => {
    const editor = workbench();
    await editor.open('users.sql');
    for (const [from, to] of [
      ['REPEATABLE READ', 'READ COMMITTED'],
      ['READ COMMITTED', 'REPEATABLE READ'],
    ]) {
      await editor.statusItem(from).click();
      await editor.pick(new RegExp(`^${to}`));
      await editor.hover('users.sql', 'UPDATE', `· ${to} ·`);
    }
  });

  test('a schema is picked from a hover, and kept in locklens.json', async () => {
    const editor = workbench();
    await editor.open('users.sql');
    await (await editor.hover('users.sql', 'invoices', 'no schema')).getByText('Pick the schema').click();
    await editor.pick('billing.sql');
    await editor.hover('users.sql', 'invoices', 'invoices in billing.sql');
    const configuration = () => JSON.parse(readFileSync(join(editor.folder, 'locklens.json'), 'utf8'));
    await expect.poll(configuration).toEqual({ schema: ['vendor/billing.sql'] });
  });
});

describe('in a folder that is not trusted', () => {
  const workbench = useWorkbench({
    askForTrust: true,
    settings: { 'security.workspace.trust.startupPrompt': 'never' },
  });

  test('hovers work, and Connect refuses', async () => {
    const editor = workbench();
    await editor.open('users.sql');
    await editor.statusItem('Restricted Mode').waitFor();
    await editor.hover('users.sql', 'UPDATE', 'Locks every row');
    await editor.run('Lock Lens: Connect to MySQL');
    await editor.notification('only in a trusted workspace').waitFor();
  });
});
