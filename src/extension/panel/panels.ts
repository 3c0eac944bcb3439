import { basename } from 'node:path';
import * as vscode from 'vscode';
import type { Content, Findings, PanelState } from '../../panel';
import type { Spot } from '../../server';
import { analysedLanguage, currentEditor, cursorOf, documentAt, visibleEditorOf } from '../documents';
import { Latest } from '../latest';
import { showsSql } from '../sql-signs';
import { Panel, type Surroundings } from './panel';

const VIEW_TYPE = 'lockLens.panel';

/** One panel follows the editor. The other keeps the last results, so that a click on a link leaves them in place. */
type Role = 'locks' | 'findings';

const roleOf = ({ kind }: Content): Role => (kind === 'search' || kind === 'log' ? 'findings' : 'locks');

export class Panels implements vscode.Disposable {
  private readonly open = new Map<Role, Panel>();
  private readonly cursor = new Latest(() => Promise.resolve(this.sendCursor()));
  /** The version of the followed document that the panel was last told of. */
  private shownVersion?: number;
  private readonly subscriptions = [
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel: (view, state: PanelState | undefined) =>
        Promise.resolve(this.restore(view, state)),
    }),
    vscode.window.onDidChangeActiveTextEditor((editor) => this.follow(editor)),
    vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
      if (textEditor.document.uri.toString() === this.open.get('locks')?.uri) this.cursor.runAfterPause();
    }),
  ];

  constructor(private readonly surroundings: Surroundings) {
    surroundings.server.on('lockLens/analysed', ({ uri }) => this.analysed(uri));
  }

  /** At a hover's place, in the file whose title bar was clicked, or else at the cursor. */
  async explainLocks(target?: Spot | vscode.Uri): Promise<void> {
    const editor = target instanceof vscode.Uri ? visibleEditorOf(target) : currentEditor();
    const spot = target && 'position' in target ? target : editor && cursorOf(editor);
    const document = spot && (await documentAt(vscode.Uri.parse(spot.uri)));
    if (!spot || !document || !analysedLanguage(document)) return this.present({ kind: 'empty' }, true);
    // A hover stays open after a click on its link, and would cover the panel.
    void vscode.commands.executeCommand('editor.action.hideHover').then(undefined, () => undefined);
    const { line, character } = spot.position;
    this.present(this.contentOf(document, new vscode.Position(line, character)), true);
  }

  showFindings(findings: Findings): void {
    this.present(findings, false);
  }

  export(): void {
    const visible = [...this.open.values()].filter(
      ({ view, content }) => view.visible && content.kind !== 'empty',
    );
    const panel = visible.find(({ view }) => view.active) ?? visible[0];
    if (!panel)
      throw new Error(
        'Export saves what a Lock Lens panel shows. Run Explain Locks or Find Deadlocks first.',
      );
    panel.post({ type: 'export' });
  }

  dispose(): void {
    vscode.Disposable.from(this.cursor, ...this.subscriptions).dispose();
  }

  private present(content: Content, preserveFocus: boolean): void {
    const panel = this.open.get(roleOf(content));
    if (panel) {
      panel.show(content);
      return panel.view.reveal(undefined, preserveFocus);
    }
    const [other] = this.open.values();
    const viewColumn = other?.view.viewColumn ?? vscode.ViewColumn.Beside;
    const options = { enableFindWidget: true };
    this.adopt(
      vscode.window.createWebviewPanel(VIEW_TYPE, 'Lock Lens', { viewColumn, preserveFocus }, options),
      content,
    );
  }

  private restore(view: vscode.WebviewPanel, state: PanelState | undefined): void {
    const { content = { kind: 'empty' } } = state ?? {};
    // A hidden panel is restored only when it is shown, and by then a new one may have taken its place.
    this.open.get(roleOf(content))?.view.dispose();
    this.adopt(view, content.kind === 'file' ? { ...content, offset: undefined } : content);
  }

  private adopt(view: vscode.WebviewPanel, content: Content): void {
    const role = roleOf(content);
    this.open.set(role, new Panel(view, content, this.surroundings));
    view.onDidDispose(() => this.open.delete(role));
  }

  /** A look into a file without SQL leaves the panel as it is. */
  private follow(editor: vscode.TextEditor | undefined): void {
    const panel = this.open.get('locks');
    if (!panel || !editor || editor.document.uri.toString() === panel.uri) return;
    const language = analysedLanguage(editor.document);
    if (language && showsSql(editor.document.getText(), language))
      panel.show(this.contentOf(editor.document, editor.selection.active));
  }

  /** After an edit the panel goes to the cursor. After a change of schema or settings it keeps its place. */
  private analysed(uri: string): void {
    const panel = this.open.get('locks');
    if (panel?.uri !== uri) return;
    const editor = visibleEditorOf(vscode.Uri.parse(uri));
    const isEdited =
      editor && this.shownVersion !== undefined && editor.document.version !== this.shownVersion;
    this.shownVersion = editor?.document.version;
    panel.show(isEdited ? this.contentOf(editor.document, editor.selection.active) : panel.content);
  }

  private sendCursor(): void {
    const panel = this.open.get('locks');
    const editor = panel?.uri === undefined ? undefined : visibleEditorOf(vscode.Uri.parse(panel.uri));
    if (editor) panel?.moveCursor(offsetOf(editor.document, editor.selection.active));
  }

  private contentOf(document: vscode.TextDocument, position: vscode.Position): Content {
    this.shownVersion = document.version;
    const name = basename(document.fileName);
    return { kind: 'file', uri: document.uri.toString(), name, offset: offsetOf(document, position) };
  }
}

/** Behind a semicolon, where typing leaves it, the cursor still means the statement that it ends. */
function offsetOf(document: vscode.TextDocument, position: vscode.Position): number {
  const { text } = document.lineAt(document.validatePosition(position));
  const ending = /;\s*(?:--.*)?$/.exec(text);
  const character = Math.min(position.character, ending?.index ?? Infinity);
  return document.offsetAt(position.with({ character }));
}
