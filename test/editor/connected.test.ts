/** The commands that use a real MySQL server. They need MYSQL_URL, as the live tests do. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { publicUrl } from '../../src/live';
import { useWorkbench } from './use-workbench';

const live = process.env.MYSQL_URL ? await import('../live/server') : undefined;

describe.runIf(live)('with a server', () => {
  if (!live) return;
  const database = live.useDatabase('locklens_editor', [
    'CREATE TABLE invoices (id INT PRIMARY KEY, total INT)',
  ]);
  const reader = live.useReader('locklens_editor', database);
  const workbench = useWorkbench();

  async function connect(address) {
    const editor = workbench();
    await editor.run('Lock Lens: Connect to MySQL');
    await editor.enter('Connect to MySQL', publicUrl(address));
    await editor.enter('Password for', address.password ?? '');
  }

  const connectedTo = (address) =>
    workbench()
      .page.locator(`.statusbar-item[aria-label*="${publicUrl(address)}"]`)
      .waitFor();

  test('a wrong password is named', async () => {
    await workbench().open('users.sql');
    await connect({ ...reader, password: 'wrong' });
    await workbench()
      .notification(/password/i)
      .waitFor();
  });

  test('its tables are used until Disconnect, also after a reload, and the password is in no file', async () => {
    const editor = workbench();
    await editor.open('users.sql');
    await connect(reader);
    await editor.hover('users.sql', 'invoices', 'invoices from the server');
    await editor.reload();
    await editor.open('users.sql');
    await editor.hover('users.sql', 'invoices', 'invoices from the server');
    expect(spawnSync('grep', ['-rlF', reader.password!, editor.home], { encoding: 'utf8' }).stdout).toBe('');
    await editor.run('Lock Lens: Disconnect from MySQL');
    await editor.hover('users.sql', 'invoices', 'no schema');
  });

  test('Save Schema writes them to a file', async () => {
    const editor = workbench();
    await editor.open('users.sql');
    await connect(reader);
    await connectedTo(reader);
    await editor.run('Lock Lens: Save Schema');
    await editor.saveAs('schema.sql');
    await editor.editor('schema.sql').waitFor();
    expect(readFileSync(join(editor.folder, 'schema.sql'), 'utf8')).toContain('CREATE TABLE `invoices`');
  });

  test('Verify on Server shows prediction and server side by side', async () => {
    const editor = workbench();
    await editor.open('scenario.sql');
    await connect(database);
    await connectedTo(database);
    await editor.run('Lock Lens: Verify on Server');
    await editor.panel.getByRole('heading', { name: /agrees with every step/ }).waitFor();
    expect(await live.scratchDatabases()).toEqual([]);
  });
});
