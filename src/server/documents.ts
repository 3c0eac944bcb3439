import { setImmediate as nextTurn } from 'node:timers/promises';
import { TextDocuments } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Stepwise } from '../analysis';
import { InputError, inTurns, languageOf, type Workspace } from '../workspace';
import { analyseFile, isolationOrigin, isTooLong } from './analysing';
import type { Database } from './database';
import type { Editor, EditorSettings } from './editor';
import { DEBOUNCE_MILLISECONDS, INSTALMENT_PAUSE_MILLISECONDS, MAX_DOCUMENT_CHARACTERS } from './limits';
import { Snapshot } from './snapshot';
import { pathOf } from './uris';

/** An analysis, or why there is none. */
export type Outcome = Snapshot | Refusal;

export interface Refusal {
  refusal: string;
  /** `input`: the user can mend it, as a schema path that leads nowhere. */
  cause?: 'input' | 'cancelled';
}

export interface DocumentListener {
  analysed(uri: string, outcome: Outcome): void;
  closed(uri: string): void;
}

interface Entry {
  readonly document: TextDocument;
  settings?: Promise<EditorSettings>;
  /** Absent from the moment that something changes until it is next needed. */
  outcome?: Promise<Outcome>;
}

/** The open documents. Each is analysed when typing pauses, or as soon as a request needs it. */
export class Documents {
  private readonly texts = new TextDocuments(TextDocument);
  private readonly entries = new Map<string, Entry>();
  private debounce?: NodeJS.Timeout;

  constructor(
    private readonly editor: Editor,
    private readonly workspace: Workspace,
    private readonly database: Database,
    private readonly listener: DocumentListener,
  ) {
    this.texts.onDidChangeContent(({ document }) => this.edited(document));
    this.texts.onDidClose(({ document }) => this.closed(document));
    this.texts.listen(editor.connection);
  }

  get uris(): string[] {
    return [...this.entries.keys()];
  }

  async outcomeOf(uri: string): Promise<Outcome | undefined> {
    for (let entry = this.entries.get(uri); entry; entry = this.entries.get(uri)) {
      const pending = (entry.outcome ??= this.analyse(entry));
      const outcome = await pending;
      if (entry.outcome === pending) return outcome;
    }
    return undefined;
  }

  async snapshotOf(uri: string): Promise<Snapshot | undefined> {
    const outcome = await this.outcomeOf(uri);
    return outcome instanceof Snapshot ? outcome : undefined;
  }

  settingsChanged(): void {
    for (const entry of this.entries.values()) entry.settings = undefined;
    this.invalidateAll();
  }

  invalidateAll(): void {
    for (const uri of this.entries.keys()) this.invalidate(uri);
  }

  invalidate(uri: string): void {
    const entry = this.entries.get(uri);
    if (entry) entry.outcome = undefined;
    clearTimeout(this.debounce);
    this.debounce = setTimeout(() => void this.catchUp(), DEBOUNCE_MILLISECONDS);
  }

  private edited(document: TextDocument): void {
    const { uri, languageId } = document;
    const path = pathOf(uri);
    if (languageOf(path, languageId)) {
      const entry = this.entries.get(uri) ?? { document };
      // The map's order is that of the last edits.
      this.entries.delete(uri);
      this.entries.set(uri, entry);
    }
    if (this.workspace.setOverlay(path, document.getText(), languageId)) this.invalidateAll();
    else this.invalidate(uri);
  }

  private closed({ uri }: TextDocument): void {
    if (this.entries.delete(uri)) this.listener.closed(uri);
    if (this.workspace.dropOverlay(pathOf(uri))) this.invalidateAll();
  }

  /** The last edited goes first, and requests get their turn between documents. */
  private async catchUp(): Promise<void> {
    const round = this.debounce;
    for (const uri of this.uris.reverse()) {
      const outcome = await this.outcomeOf(uri);
      await nextTurn();
      const isCancelled = outcome && 'refusal' in outcome && outcome.cause === 'cancelled';
      if (isCancelled || this.debounce !== round) return;
    }
  }

  private analyse(entry: Entry): Promise<Outcome> {
    const { uri } = entry.document;
    const isCurrent = (): boolean => this.entries.get(uri)?.outcome === pending;
    const pending: Promise<Outcome> = this.takeSnapshot(entry, isCurrent)
      .catch((error: unknown) => this.refusalFor(error))
      .then((outcome) => {
        if (isCurrent()) this.listener.analysed(uri, outcome);
        if (outcome instanceof Snapshot && outcome.file.analysis.isUnfinished)
          setTimeout(() => isCurrent() && this.goOn(entry), INSTALMENT_PAUSE_MILLISECONDS);
        return outcome;
      });
    return pending;
  }

  private goOn(entry: Entry): void {
    entry.outcome = this.analyse(entry);
  }

  private async takeSnapshot(entry: Entry, isCurrent: () => boolean): Promise<Outcome> {
    const { document } = entry;
    const { uri, version } = document;
    if (isTooLong(document.getText())) return { refusal: TOO_LONG };
    const settings = await (entry.settings ??= this.editor.settingsFor(uri));
    const file = await this.editor.withProgress(async (work) => {
      const prepared = await this.workspace.prepare(pathOf(uri), work);
      return inTurns(whileWanted(analyseFile(prepared, settings, this.database), isCurrent), work);
    });
    if (!file) return { refusal: 'The document has changed.' };
    return new Snapshot(uri, version, file, settings, isolationOrigin(file, settings, this.database));
  }

  private refusalFor(error: unknown): Outcome {
    if (error instanceof InputError) return { refusal: error.message, cause: 'input' };
    if (error instanceof Error && error.name === 'AbortError')
      return {
        refusal: 'The analysis was cancelled. It starts again with the next edit.',
        cause: 'cancelled',
      };
    this.editor.logError(error);
    return { refusal: 'Lock Lens met an internal error in this file. Its log has the details.' };
  }
}

function* whileWanted<T>(work: Stepwise<T>, isWanted: () => boolean): Stepwise<T | undefined> {
  while (isWanted()) {
    const step = work.next();
    if (step.done) return step.value;
    yield step.value;
  }
  return undefined;
}

const TOO_LONG =
  `The editor analyses files of up to ${MAX_DOCUMENT_CHARACTERS / 1e6} million characters. ` +
  'This one still supplies its tables to other files, and the command line takes longer ones.';
