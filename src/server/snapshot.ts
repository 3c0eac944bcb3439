import type { Position, Range, TextEdit } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Finding, Fix, Span, StatementReport } from '../analysis';
import type { AnalysedFile } from '../workspace';
import type { EditorSettings } from './editor';
import type { FindingReference, IsolationOrigin } from './protocol';

export interface ReferencedFinding {
  finding: Finding;
  reference: FindingReference;
}

/** One version of a document with its analysis, in the protocol's terms. */
export class Snapshot {
  private readonly text: TextDocument;
  private readonly fixes = new Map<Finding, Fix[]>();

  constructor(
    readonly uri: string,
    readonly version: number,
    readonly file: AnalysedFile,
    readonly settings: EditorSettings,
    /** Who chose the level for the statements that set none. */
    readonly isolationOrigin: IsolationOrigin,
  ) {
    this.text = TextDocument.create(uri, file.language, version, file.source.text);
  }

  get statements(): readonly StatementReport[] {
    return this.file.analysis.report.statements;
  }

  offsetAt(position: Position): number {
    return this.text.offsetAt(position);
  }

  positionAt(offset: number): Position {
    return this.text.positionAt(offset);
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  textEdits(edits: Fix['edits']): TextEdit[] {
    return edits.map(({ span, text }) => ({ range: this.rangeOf(span), newText: text }));
  }

  findingsOn(statement: number): ReferencedFinding[] {
    const { uri, version } = this;
    return (this.statements[statement]?.findings ?? []).map((finding, position) => ({
      finding,
      reference: { uri, version, statement, finding: position },
    }));
  }

  findingOf({ version, statement, finding }: FindingReference): Finding | undefined {
    return version === this.version ? this.statements[statement]?.findings[finding] : undefined;
  }

  /** An editor asks at every move of the cursor, and a proof costs an analysis, so the answer is kept. */
  fixesFor(finding: Finding): Fix[] {
    const fixes = this.fixes.get(finding) ?? this.file.analysis.fixes(finding);
    this.fixes.set(finding, fixes);
    return fixes;
  }
}
