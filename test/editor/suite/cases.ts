import { deepEqual, equal, match, ok } from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import * as vscode from 'vscode';
import {
  applyAction,
  eventually,
  executeCommand,
  expectCodes,
  expectPanels,
  hoverOn,
  open,
  replace,
  uriOf,
} from './editing';

const extension = () => vscode.extensions.getExtension('innodb-lock-lens.innodb-lock-lens')!;
const hasLoadedClient = () => Object.keys(require.cache).some((file) => file.endsWith('language-client.js'));

/** In the order in which they run, on a copy of test/fixtures/shop. */
export const CASES: Record<string, () => Promise<unknown>> = {
  async 'code without SQL starts no server, until SQL is typed into it'() {
    const document = await open('web/menu.ts');
    await eventually(() => ok(extension().isActive));
    await setTimeout(1000);
    equal(hasLoadedClient(), false);
    await replace(document, 'export', "db.query('DELETE FROM orders WHERE status = ?');\nexport");
    await expectCodes(document, ['whole-table-lock']);
    equal(hasLoadedClient(), true);
  },

  async 'every command of the manifest exists'() {
    const known = await vscode.commands.getCommands();
    const declared = extension().packageJSON.contributes.commands.map(({ command }) => command);
    deepEqual(
      declared.filter((name) => !known.includes(name)),
      [],
    );
  },

  async "a hover's links can run only our own commands"() {
    const { isTrusted } = await hoverOn(
      await open('users.sql'),
      'UPDATE',
      /Locks every row and gap of `users`/,
    );
    ok(
      typeof isTrusted === 'object' &&
        isTrusted.enabledCommands.every((name) => name.startsWith('lockLens.')),
    );
  },

  async 'a quick fix removes its warning'() {
    const document = await open('users.sql');
    await expectCodes(document, ['whole-table-lock']);
    await applyAction(document, 'nickname = ?', /^Add an index/);
    await expectCodes(document, []);
  },

  async 'the setting changes the level'() {
    const document = await open('users.sql');
    const settings = vscode.workspace.getConfiguration('lockLens');
    await settings.update('isolation', 'READ COMMITTED', true);
    await hoverOn(document, 'UPDATE', /· READ COMMITTED ·/);
    await settings.update('isolation', undefined, true);
    await hoverOn(document, 'UPDATE', /· REPEATABLE READ ·/);
  },

  async 'a scenario has inlay hints'() {
    const { uri } = await open('scenario.sql');
    const whole = new vscode.Range(0, 0, 13, 0);
    await eventually(async () => {
      const hints = await executeCommand<vscode.InlayHint[]>('vscode.executeInlayHintProvider', uri, whole);
      match(JSON.stringify(hints.map(({ label }) => label)), /waits for B.*deadlock, rolled back/);
    });
  },

  async 'an unsaved edit of a migration reaches the code'() {
    const code = await open('src/accounts.ts');
    await expectCodes(code, ['whole-table-lock']);
    await replace(await open('db/migration/V1__create_accounts.sql'), 'VARCHAR(40)', 'VARCHAR(40) UNIQUE');
    await expectCodes(code, []);
  },

  async 'an index becomes the next migration, and its deletion on disk is noticed'() {
    const code = await open('src/accounts.ts');
    await applyAction(code, 'nickname = ?', /^Add an index/);
    const migration = await open('db/migration/V11__add_index_to_accounts.sql');
    match(migration.getText(), /INDEX .*nickname/);
    await expectCodes(code, []);
    await migration.save();
    await executeCommand('workbench.action.closeActiveEditor');
    rmSync(migration.uri.fsPath);
    await expectCodes(code, ['whole-table-lock']);
  },

  async 'Kotlin works without an extension for it'() {
    writeFileSync(
      uriOf('src/Dao.kt').fsPath,
      'fun f() { jdbc.update("DELETE FROM orders WHERE account_id = ?") }',
    );
    await hoverOn(await open('src/Dao.kt'), 'account_id', /by_account/);
  },

  async "a finding's witness opens, and deadlocks"() {
    const document = await open('transfer.sql');
    await applyAction(document, document.getText(), /scenario/);
    await eventually(() => {
      const { uri, isUntitled } = vscode.window.activeTextEditor!.document;
      ok(isUntitled && vscode.languages.getDiagnostics(uri).some(({ code }) => code === 'deadlock'));
    });
  },

  async 'the panel follows the files that have SQL'() {
    await open('users.sql');
    await executeCommand('lockLens.explainLocks');
    await expectPanels('Locks: users.sql');
    await open('src/OrderDao.java');
    await expectPanels('Locks: OrderDao.java');
  },

  async 'the search and the log reader have a panel of their own'() {
    const { uri } = await open('transfer.sql');
    await executeCommand('lockLens.explainLocks');
    await executeCommand('lockLens.findDeadlocks', uri);
    await expectPanels('Locks: transfer.sql', 'Deadlock Search');
    const log = join(
      extension().extensionPath,
      'test/recordings/deadlock-logs/basics-deadlock-gap-then-insert.txt',
    );
    const document = await vscode.workspace.openTextDocument({
      content: readFileSync(log, 'utf8'),
      language: 'log',
    });
    await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
    await executeCommand('lockLens.explainDeadlockLog');
    await expectPanels('Locks: transfer.sql', 'Deadlock Log');
  },

  async 'an example opens as a copy'() {
    await executeCommand('lockLens.openExample', '02-no-index.sql');
    const { document } = vscode.window.activeTextEditor!;
    equal(
      document.getText(),
      readFileSync(join(extension().extensionPath, 'examples/02-no-index.sql'), 'utf8'),
    );
    await expectPanels(`Locks: ${document.fileName}`);
  },
};
