import type { Diagnostic } from 'vscode-languageserver/node';
import type { Configuration } from '../workspace';
import type { DocumentListener, Outcome } from './documents';
import type { Editor } from './editor';
import {
  configurationDiagnostic,
  diagnosticsOf,
  refusalDiagnostic,
  type RulePage,
} from './features/diagnostics';
import { Snapshot } from './snapshot';
import { uriOf } from './uris';

/** Tells the editor what it shows without asking. */
export class Publisher implements DocumentListener {
  /** The configurations whose problems are shown, by file. */
  private readonly configurations = new Map<string, Configuration>();

  constructor(
    private readonly editor: Editor,
    private readonly rulePage: RulePage,
  ) {}

  analysed(uri: string, outcome: Outcome): void {
    if (outcome instanceof Snapshot) {
      this.publish(uri, diagnosticsOf(outcome, this.rulePage), outcome.version);
      this.publishProblems(outcome.file.configuration);
    } else {
      this.publish(uri, outcome.cause === 'input' ? [refusalDiagnostic(outcome.refusal)] : []);
    }
    this.editor.notify('lockLens/analysed', { uri });
  }

  closed(uri: string): void {
    this.publish(uri, []);
  }

  /** A configuration file that has been deleted takes its problems with it. */
  deleted(path: string): void {
    if (this.configurations.delete(path)) this.publish(uriOf(path), []);
  }

  publishProblems(configuration: Configuration): void {
    const { file, problems } = configuration;
    if (file === undefined || this.configurations.get(file) === configuration) return;
    this.configurations.set(file, configuration);
    this.publish(uriOf(file), problems.map(configurationDiagnostic));
  }

  private publish(uri: string, diagnostics: Diagnostic[], version?: number): void {
    void this.editor.connection.sendDiagnostics({ uri, version, diagnostics });
  }
}
