/** Runs inside the extension host. A crashed host exits as a finished one does, so the results go to a file. */
import { writeFileSync } from 'node:fs';
import * as vscode from 'vscode';
import { CASES } from './cases';

export async function run() {
  const results: { name: string; error?: string }[] = [];
  for (const [name, check] of Object.entries(CASES)) {
    const error = await check().then(
      () => undefined,
      (error) => String(error?.stack ?? error),
    );
    results.push({ name, error });
    await discardEditors();
  }
  writeFileSync(process.env.LOCKLENS_TEST_RESULTS!, JSON.stringify(results));
}

async function discardEditors() {
  for (const document of vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
    await vscode.window.showTextDocument(document);
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
  await vscode.commands.executeCommand('workbench.action.closeAllEditors');
}
