import { basename } from 'node:path';
import * as vscode from 'vscode';
import type { Findings } from '../panel';
import type { NamedText } from '../server';
import { currentEditor } from './documents';
import type { LanguageServer } from './language-server';

/** In the file whose menu was used. From the palette it asks where, if there is a choice. */
export async function findDeadlocks(
  server: LanguageServer,
  file?: vscode.Uri,
): Promise<Findings | undefined> {
  const scope = file ? { uri: file.toString() } : await askScope();
  return (
    scope && server.requestWithProgress('Finding deadlocks', 'lockLens/findDeadlocks', { uri: scope.uri })
  );
}

async function askScope(): Promise<{ uri?: string } | undefined> {
  const document = currentEditor()?.document;
  if (!document) return {};
  const uri = document.uri.toString();
  if (!vscode.workspace.workspaceFolders?.length) return { uri };
  const choices = [
    { label: 'This file', description: basename(document.fileName), uri },
    { label: 'The whole workspace', description: vscode.workspace.name, uri: undefined },
  ];
  return vscode.window.showQuickPick(choices, {
    title: 'Find Deadlocks',
    placeHolder: 'Whose transactions?',
  });
}

export async function explainDeadlockLog(server: LanguageServer): Promise<Findings | undefined> {
  const editor = vscode.window.activeTextEditor;
  const texts: NamedText[] = [];
  if (editor) {
    const { document, selection } = editor;
    const name = basename(document.fileName);
    if (!selection.isEmpty) texts.push({ name: `Selection in ${name}`, text: document.getText(selection) });
    texts.push({ name, text: document.getText() });
  }
  // Reading the clipboard may need the user's permission, so it is the last resort.
  const title = 'Reading the deadlock log';
  const found = editor && (await server.requestWithProgress(title, 'lockLens/explainLog', { texts }));
  if (editor && (found?.kind !== 'log' || found.log.deadlocks.length > 0)) return found;
  const clipboard = { name: 'Clipboard', text: await vscode.env.clipboard.readText().then(String, () => '') };
  return server.requestWithProgress(title, 'lockLens/explainLog', { texts: [...texts, clipboard] });
}
