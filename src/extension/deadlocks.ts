import { basename } from 'node:path';
import * as vscode from 'vscode';
import type { Findings } from '../panel';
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
