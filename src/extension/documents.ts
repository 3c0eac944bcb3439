/** Which documents the language server is told of, and how the editor opens others. */
import * as vscode from 'vscode';
import type { Spot } from '../server';
import { CONFIGURATION_FILE, languageOf, type Language } from '../workspace';

/** Not the read-only sides of a diff, which would repeat each problem. */
const SCHEMES = ['file', 'untitled'];

const LANGUAGE_IDS = [
  ...['sql', 'mysql', 'typescript', 'typescriptreact', 'javascript', 'javascriptreact', 'java', 'kotlin'],
  ...['python', 'go', 'php', 'ruby', 'csharp', 'xml', 'markdown'],
];

/** By name too, for the files that an editor without further extensions takes for plain text. */
const NAMES = `**/{*.sql,*.mysql,*.ddl,*.kt,*.kts,*.mdx,*.prisma,${CONFIGURATION_FILE}}`;

export const DOCUMENT_SELECTOR = [
  ...SCHEMES.flatMap((scheme) => LANGUAGE_IDS.map((language) => ({ scheme, language }))),
  { scheme: 'file', pattern: NAMES },
];

/** Undefined for a document that is not analysed. */
export function analysedLanguage(document: vscode.TextDocument): Language | undefined {
  if (vscode.languages.match(DOCUMENT_SELECTOR, document) === 0) return undefined;
  return languageOf(document.fileName, document.languageId);
}

export function cursorOf({ document, selection }: vscode.TextEditor): Spot {
  const { line, character } = selection.active;
  return { uri: document.uri.toString(), position: { line, character } };
}

/** The editor that the user last typed in, also while a panel has the focus. */
export function currentEditor(): vscode.TextEditor | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  return [activeTextEditor, ...visibleTextEditors].find(
    (editor) => editor && analysedLanguage(editor.document),
  );
}

export function visibleEditorOf(uri: vscode.Uri): vscode.TextEditor | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  return [activeTextEditor, ...visibleTextEditors].find(
    (editor) => editor?.document.uri.toString() === uri.toString(),
  );
}

/** Loads a file if need be. An untitled document that has been closed is gone: loading it would open an empty one. */
export async function documentAt(uri: vscode.Uri): Promise<vscode.TextDocument | undefined> {
  if (uri.scheme === 'file') return vscode.workspace.openTextDocument(uri);
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
}

/** Opens a document where it already shows, or else in the first column, so that the panel stays in view. */
export function reveal(uri: vscode.Uri, selection?: vscode.Range): Thenable<vscode.TextEditor> {
  const viewColumn = visibleEditorOf(uri)?.viewColumn ?? vscode.ViewColumn.One;
  return vscode.window.showTextDocument(uri, { viewColumn, selection });
}

/** As a new, untitled document: the user may change it freely, and decides whether to keep it. */
export async function openScript(content: string): Promise<vscode.TextEditor> {
  return reveal((await vscode.workspace.openTextDocument({ language: 'sql', content })).uri);
}
