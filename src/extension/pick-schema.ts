import { dirname, relative, sep } from 'node:path';
import * as vscode from 'vscode';
import { CONFIGURATION_FILE } from '../workspace';
import { configure } from './configuration-file';
import { currentEditor } from './documents';
import type { LanguageServer } from './language-server';

const MAX_OFFERED_FILES = 200;

interface Choice extends vscode.QuickPickItem {
  pick?(): Thenable<vscode.Uri[] | undefined>;
}

/** Asks where a document's tables are defined, and writes the answer where the command line reads it too. */
export async function pickSchema(server: LanguageServer, uri = currentEditor()?.document.uri): Promise<void> {
  const folder = folderOf(uri);
  if (!folder) throw new Error('Open the folder of your project first, or a saved file with SQL in it.');
  const choice = await vscode.window.showQuickPick(choicesIn(folder), {
    title: 'Where are the tables defined?',
    placeHolder: `A schema file, a dump, or a folder of migrations. The choice is kept in ${CONFIGURATION_FILE}.`,
    matchOnDescription: true,
  });
  const picked = await choice?.pick?.();
  if (!picked?.length) return;
  const usual = vscode.Uri.joinPath(folder, CONFIGURATION_FILE);
  const known = await server.request('lockLens/configurationFile', { uri: (uri ?? usual).toString() });
  const file = known ? vscode.Uri.file(known) : usual;
  const paths = picked.map(
    ({ fsPath }) => relative(dirname(file.fsPath), fsPath).replaceAll(sep, '/') || '.',
  );
  await configure(file, 'schema', paths);
}

function folderOf(uri: vscode.Uri | undefined): vscode.Uri | undefined {
  if (uri?.scheme !== 'file') return vscode.workspace.workspaceFolders?.[0]?.uri;
  return vscode.workspace.getWorkspaceFolder(uri)?.uri ?? vscode.Uri.joinPath(uri, '..');
}

async function choicesIn(defaultUri: vscode.Uri): Promise<Choice[]> {
  const pattern = new vscode.RelativePattern(defaultUri, '**/{*.sql,*.ddl,*schema.rb,*.prisma}');
  const files = await vscode.workspace.findFiles(pattern, '**/node_modules/**', MAX_OFFERED_FILES);
  const browse = (options: vscode.OpenDialogOptions): Thenable<vscode.Uri[] | undefined> =>
    vscode.window.showOpenDialog({ defaultUri, openLabel: 'Use as Schema', ...options });
  return [
    { label: '$(file) Choose files…', pick: () => browse({ canSelectMany: true }) },
    {
      label: '$(folder) Choose a folder of migrations…',
      pick: () => browse({ canSelectFiles: false, canSelectFolders: true }),
    },
    {
      label: '$(database) Read them from a MySQL server…',
      pick: () => vscode.commands.executeCommand('lockLens.connect').then(() => undefined),
    },
    { label: 'In this project', kind: vscode.QuickPickItemKind.Separator },
    ...files
      .map((file) => ({
        label: relative(defaultUri.fsPath, file.fsPath),
        pick: () => Promise.resolve([file]),
      }))
      .sort((a, b) => a.label.localeCompare(b.label, 'en', { numeric: true })),
  ];
}
