import { isAbsolute } from 'node:path';
import * as vscode from 'vscode';
import type { Span } from '../../analysis';
import { documentAt, reveal, visibleEditorOf } from '../documents';

/** Shows in the editor the line that a panel points at. */
export class SourceMarker {
  private readonly decoration = vscode.window.createTextEditorDecorationType({
    isWholeLine: true,
    backgroundColor: new vscode.ThemeColor('editor.rangeHighlightBackground'),
    outline: '1px dashed',
    outlineColor: new vscode.ThemeColor('editor.rangeHighlightBorder'),
  });

  /** `source` is a path, or the URI of a document that has none. Without `focus`, the cursor stays where it is. */
  async reveal(
    source: string | undefined,
    place: { line: number; span?: Span; focus: boolean },
  ): Promise<void> {
    if (source === undefined) return;
    const uri = isAbsolute(source) ? vscode.Uri.file(source) : vscode.Uri.parse(source);
    const document = await documentAt(uri);
    if (!document) throw new Error('That document has been closed.');
    const range = rangeIn(document, place.line, place.span);
    this.clear();
    const editor = place.focus
      ? await reveal(uri, new vscode.Range(range.start, range.start))
      : visibleEditorOf(uri);
    editor?.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
    editor?.setDecorations(this.decoration, [range]);
  }

  clear(): void {
    for (const editor of vscode.window.visibleTextEditors) editor.setDecorations(this.decoration, []);
  }

  dispose(): void {
    this.decoration.dispose();
  }
}

/** A span that no longer starts on its line is from other line ends or an older text, so the line is taken. */
function rangeIn(document: vscode.TextDocument, line: number, span: Span | undefined): vscode.Range {
  const spanned = span && new vscode.Range(document.positionAt(span.start), document.positionAt(span.end));
  if (spanned?.start.line === line - 1) return spanned;
  const { range, firstNonWhitespaceCharacterIndex } = document.lineAt(
    Math.min(Math.max(line, 1), document.lineCount) - 1,
  );
  return range.with(range.start.with({ character: firstNonWhitespaceCharacterIndex }));
}
