/** What the cases do to the editor, and what they ask of it. */
import { deepEqual } from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import * as vscode from 'vscode';

export const { executeCommand } = vscode.commands;

export const uriOf = (name: string) => vscode.Uri.joinPath(vscode.workspace.workspaceFolders![0]!.uri, name);

export const open = async (name: string) =>
  (await vscode.window.showTextDocument(uriOf(name), { preview: false })).document;

export function rangeOf(document: vscode.TextDocument, text: string) {
  const offset = document.getText().indexOf(text);
  return new vscode.Range(document.positionAt(offset), document.positionAt(offset + text.length));
}

export function replace(document: vscode.TextDocument, old: string, text: string) {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, rangeOf(document, old), text);
  return vscode.workspace.applyEdit(edit);
}

/** Repeats a check until it passes. */
export async function eventually<T>(check: () => T | Thenable<T>): Promise<T> {
  for (const deadline = Date.now() + 90_000; ; await setTimeout(100)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export function hoverOn(document: vscode.TextDocument, text: string, expected: RegExp) {
  return eventually(async () => {
    const { start } = rangeOf(document, text);
    const hovers = await executeCommand<vscode.Hover[]>('vscode.executeHoverProvider', document.uri, start);
    const contents = hovers.flatMap(({ contents }) => contents as vscode.MarkdownString[]);
    const found = contents.find(({ value }) => expected.test(value));
    if (!found) throw new Error(`No hover matches ${expected}: ${contents.map(({ value }) => value)}`);
    return found;
  });
}

export function expectCodes({ uri }: vscode.TextDocument, codes: string[]) {
  return eventually(() => {
    const ours = vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'Lock Lens');
    deepEqual(
      ours.map(({ code }) => (typeof code === 'object' ? code.value : code)),
      codes,
    );
  });
}

export async function applyAction(document: vscode.TextDocument, text: string, title: RegExp) {
  const { edit, command } = await eventually(async () => {
    const range = rangeOf(document, text);
    const actions = await executeCommand<vscode.CodeAction[]>(
      'vscode.executeCodeActionProvider',
      document.uri,
      range,
    );
    const action = actions.find((each) => title.test(each.title));
    if (!action) throw new Error(`No action matches ${title}: ${actions.map((each) => each.title)}`);
    return action;
  });
  if (edit) await vscode.workspace.applyEdit(edit);
  if (command) await executeCommand(command.command, ...(command.arguments ?? []));
}

export function expectPanels(...titles: string[]) {
  return eventually(() => {
    const tabs = vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs);
    deepEqual(
      tabs.filter(({ input }) => input instanceof vscode.TabInputWebview).map(({ label }) => label),
      titles,
    );
  });
}
