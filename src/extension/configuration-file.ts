import * as vscode from 'vscode';

/** Sets one property of a `locklens.json`, which is created if need be. Its comments and layout are kept. */
export async function configure(
  file: vscode.Uri,
  property: 'schema' | 'isolation',
  value: unknown,
): Promise<void> {
  const { modify } = await import('jsonc-parser');
  const creation = new vscode.WorkspaceEdit();
  creation.createFile(file, { ignoreIfExists: true, contents: Buffer.from('{}\n') });
  await vscode.workspace.applyEdit(creation);

  const document = await vscode.workspace.openTextDocument(file);
  const wasSaved = !document.isDirty;
  const formattingOptions = { insertSpaces: true, tabSize: 2 };
  const change = new vscode.WorkspaceEdit();
  for (const { offset, length, content } of modify(document.getText(), [property], value, {
    formattingOptions,
  }))
    change.replace(
      file,
      new vscode.Range(document.positionAt(offset), document.positionAt(offset + length)),
      content,
    );
  if (!(await vscode.workspace.applyEdit(change))) throw new Error(`${file.fsPath} could not be changed.`);
  if (wasSaved) await document.save();
}
