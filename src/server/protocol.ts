/** What the VS Code extension and the server say to each other, beyond the Language Server Protocol. */
import type { Position } from 'vscode-languageserver/node';
import type { Isolation, Question, Reply } from '../analysis';
import type { FaultKind } from '../live';
import type { Exhibit, Findings } from '../panel';
import type { Progress } from '../workspace';

export interface InitializationOptions {
  /** The client is our extension: it has the commands and takes the notifications below. */
  extension?: boolean;
}

/** The extension's commands that a hover, a diagnostic or a code action links to, with their arguments. */
export interface EditorCommands {
  'lockLens.explainLocks': [Spot];
  'lockLens.showQuickFixes': [Spot];
  'lockLens.pickSchema': [{ uri: string }];
  'lockLens.openRule': [rule: string];
}

/** The commands that the server carries out itself, for any editor. */
export interface ServerCommands {
  'lockLens.applyFix': [FindingReference, fix: number];
  'lockLens.openWitness': [FindingReference];
}

export interface Spot {
  uri: string;
  position: Position;
}

/** Holds until the document's next edit. */
export interface FindingReference {
  uri: string;
  version: number;
  statement: number;
  finding: number;
}

export interface Requests {
  /** Null for a document without SQL. */
  'lockLens/status': { params: Spot; result: Status | null };
  /** The path of the one that governs a document. */
  'lockLens/configurationFile': { params: { uri: string }; result: string | null };
  'lockLens/panel': {
    params: { uri: string; question: Question };
    result: { reply: Reply } | { refusal: string };
  };
  /** The result is a self-contained web page. */
  'lockLens/page': { params: { exhibit: Exhibit }; result: string };
  /** Without a `uri`, in the whole workspace. */
  'lockLens/findDeadlocks': { params: { uri?: string }; result: Findings };
  'lockLens/explainLog': { params: { texts: NamedText[] }; result: Findings };
  'lockLens/connect': { params: { url: string; password?: string }; result: Attempt<Connected> };
  'lockLens/disconnect': { params: object; result: null };
  'lockLens/serverSchema': { params: object; result: Attempt<string> };
  /** The result is a page of Markdown. */
  'lockLens/verify': { params: { uri: string; allowServerWide: boolean }; result: Attempt<string> };
}

/** Any request may carry a number, by which the server then reports its progress. */
export interface Tracked {
  task?: number;
}

export interface NamedText {
  name: string;
  text: string;
}

export interface Notifications {
  'lockLens/analysed': { uri: string };
  'lockLens/progress': Progress & { task: number };
  'lockLens/openScript': { text: string };
  /** The connected server has stopped answering or, without a `fault`, answers again. */
  'lockLens/reachability': { fault?: string };
}

export interface Status {
  isolation: Isolation;
  origin: IsolationOrigin;
  /** The configuration file, if it sets a level. */
  configuredIn?: string;
}

/** Who chose the level. Each wins over those after it. */
export type IsolationOrigin = 'file' | 'configuration' | 'setting' | 'server' | 'default';

export interface Connected {
  /** Such as "MySQL 8.4.2". */
  server: string;
  notices: readonly string[];
}

export type Attempt<T> = { value: T } | { fault: FaultKind; message: string };
