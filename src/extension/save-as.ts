import { homedir } from 'node:os';
import * as vscode from 'vscode';
import { currentEditor } from './documents';

/** Asks where to write a text, starting in the current project. Undefined if the user cancels. */
export async function saveAs(
  name: string,
  filters: Record<string, string[]>,
  text: string,
): Promise<vscode.Uri | undefined> {
  const uri = currentEditor()?.document.uri;
  const project = (uri && vscode.workspace.getWorkspaceFolder(uri)) ?? vscode.workspace.workspaceFolders?.[0];
  const defaultUri = vscode.Uri.joinPath(project?.uri ?? vscode.Uri.file(homedir()), name);
  const file = await vscode.window.showSaveDialog({ title: 'Save As', defaultUri, filters });
  if (file) await vscode.workspace.fs.writeFile(file, Buffer.from(text));
  return file;
}
