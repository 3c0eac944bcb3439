import * as vscode from 'vscode';
import { openScript } from './documents';

interface Example extends vscode.QuickPickItem {
  name: string;
  text: string;
}

/** Opens a copy, to be played with. A link of the walkthrough gives the file's name. */
export async function openExample(extensionUri: vscode.Uri, name?: string): Promise<void> {
  const examples = await examplesIn(vscode.Uri.joinPath(extensionUri, 'examples'));
  const example =
    examples.find((each) => each.name === name) ??
    (await vscode.window.showQuickPick(examples, { title: 'Open Example', matchOnDetail: true }));
  if (!example) return;
  await openScript(example.text);
  await vscode.commands.executeCommand('lockLens.explainLocks');
}

/** An example opens with two comment lines: its title and its summary. */
async function examplesIn(folder: vscode.Uri): Promise<Example[]> {
  const names = (await vscode.workspace.fs.readDirectory(folder)).map(([name]) => name).sort();
  const read = async (name: string): Promise<Example> => {
    const text = Buffer.from(
      await vscode.workspace.fs.readFile(vscode.Uri.joinPath(folder, name)),
    ).toString();
    const [label = name, detail] = text.split(/\r?\n/, 2).map((line) => line.replace(/^--\s*/, ''));
    return { label, detail, name, text };
  };
  return Promise.all(names.filter((name) => name.endsWith('.sql')).map(read));
}
