/** Follows the editor: fetches what is to be shown, and keeps the user's place in it. */
import type { Outline, Picture } from '../analysis';
import type { Editor } from './host';
import type { Content, Findings } from './protocol';
import type { Prober } from './views/probe';

type File = Content & { kind: 'file' };

export type Screen =
  | { kind: 'loading' }
  | { kind: 'failure'; message: string }
  | (Content & { kind: 'empty' })
  | Findings
  | FileScreen;

interface FileScreen extends File {
  outline: Outline;
  position: number;
  picture: Picture | null;
  prober: Prober;
}

export class Navigator {
  private screen: Screen = { kind: 'loading' };
  /** Counts the requests, so that a slow answer cannot replace a later one. */
  private turn = 0;
  /** The outline of the latest text. */
  private source: { file: File; outline: Promise<Outline> } | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly onChange: (screen: Screen) => void,
  ) {}

  show(content: Content): void {
    const last = this.editor.state.content;
    const isSameFile = content.kind === 'file' && last?.kind === 'file' && last.uri === content.uri;
    this.editor.remember(isSameFile ? { content } : { content, position: undefined, sql: undefined });
    if (content.kind !== 'file') {
      this.source = undefined;
      this.turn++;
      return this.onChange((this.screen = content));
    }
    this.source = { file: content, outline: this.editor.ask(content.uri, { kind: 'outline' }) };
    void this.go((outline) => this.placeAt(content.offset, outline));
  }

  followCursor(offset: number): void {
    void this.go((outline) => this.placeAt(offset, outline));
  }

  select(position: number): void {
    const entry = this.screen.kind === 'file' ? this.screen.outline.statements[position] : undefined;
    if (!entry || this.screen.kind !== 'file') return;
    this.editor.send({ type: 'reveal', line: entry.line, span: entry.span, focus: false });
    this.editor.remember({ position, sql: entry.sql });
    // The list answers at once, so that keys pressed in a row count from the right place.
    const shown = this.screen;
    this.onChange({ ...shown, position });
    void this.go(() => position);
  }

  retry(): void {
    const { content } = this.editor.state;
    if (content) this.show(content);
  }

  async export(): Promise<void> {
    const { screen, editor } = this;
    if (screen.kind === 'search' || screen.kind === 'log')
      editor.send({ type: 'save', name: screen.kind === 'log' ? screen.name : 'deadlocks', exhibit: screen });
    if (screen.kind !== 'file') return;
    try {
      const { uri, name, position } = screen;
      const { outline, pictures } = await editor.ask(uri, { kind: 'album' });
      const album = { name, outline: { ...outline, highlight: position }, pictures };
      editor.send({ type: 'save', name, exhibit: { kind: 'albums', albums: [album] } });
    } catch (error) {
      this.fail(error);
    }
  }

  /** The cursor's statement, unless that only sets the scene; else the one that was shown, wherever it is now. */
  private async placeAt(offset: number | undefined, { statements, highlight }: Outline): Promise<number> {
    const uri = this.source?.file.uri ?? '';
    const atCursor = offset === undefined ? null : await this.editor.ask(uri, { kind: 'position', offset });
    if (atCursor !== null && statements[atCursor]?.isQuiet === false) return atCursor;
    const { position, sql } = this.editor.state;
    if (position === undefined) return highlight ?? 0;
    const [nearest] = [...statements.keys()]
      .filter((other) => statements[other]?.sql === sql)
      .sort((a, b) => Math.abs(a - position) - Math.abs(b - position));
    return nearest ?? Math.max(0, Math.min(position, statements.length - 1));
  }

  private async go(choose: (outline: Outline) => number | Promise<number>): Promise<void> {
    const { editor, source, screen } = this;
    if (!source) return;
    const turn = ++this.turn;
    try {
      const { uri } = source.file;
      const outline = await source.outline;
      const position = await choose(outline);
      if (turn !== this.turn) return;
      if (screen.kind === 'file' && screen.outline === outline && screen.position === position)
        return this.onChange(screen);
      const picture = await editor.ask(uri, { kind: 'picture', position });
      if (turn !== this.turn) return;
      editor.remember({ position, sql: outline.statements[position]?.sql });
      const prober: Prober = (sql) => editor.ask(uri, { kind: 'probe', position, sql });
      this.onChange((this.screen = { ...source.file, outline, position, picture, prober }));
    } catch (error) {
      if (turn === this.turn) this.fail(error);
    }
  }

  private fail(error: unknown): void {
    this.onChange(
      (this.screen = { kind: 'failure', message: error instanceof Error ? error.message : String(error) }),
    );
  }
}
