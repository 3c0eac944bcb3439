/** The messages between the panel and the editor that hosts it. The host keeps no state but the last `Content`. */
import type { Album, DeadlockLog, DeadlockSearch, Question, Reply, Span } from '../analysis';

/** What a panel shows. */
export type Content =
  /** The panel asks for the rest. `offset` is the cursor's; without it the panel keeps its place. */
  | { kind: 'file'; uri: string; name: string; offset?: number }
  | Findings
  /** Nothing to show, and why; no message means that no file with SQL is open. */
  | { kind: 'empty'; message?: string };

/** Results that stand alone. `root` is cut from the paths that are shown. */
export type Findings = { root?: string } & (
  { kind: 'search'; search: DeadlockSearch } | { kind: 'log'; name: string; log: DeadlockLog }
);

/** What an exported page holds. */
export type Exhibit = { kind: 'albums'; albums: (Album & { name: string })[] } | Findings;

export type ToPanel =
  /** After `ready`, and whenever the file, its analysis or the results change. */
  | { type: 'show'; content: Content }
  /** The cursor moved in the file that is shown. */
  | { type: 'cursor'; offset: number }
  | { type: 'reply'; id: number; reply: Reply }
  | { type: 'failure'; id: number; message: string }
  /** The panel answers with `save`. */
  | { type: 'export' };

export type ToHost =
  /** Sent on every load: the first, after being hidden, and after a window reload. */
  | { type: 'ready' }
  | { type: 'ask'; id: number; uri: string; question: Question }
  /** Without a `path` it means the file that is shown. Without `focus`, only scroll there and mark it. */
  | { type: 'reveal'; path?: string; line: number; span?: Span; focus: boolean }
  | { type: 'copy'; text: string }
  | { type: 'save'; name: string; exhibit: Exhibit }
  /** Open this SQL in a new editor, and show it in the panel. */
  | { type: 'openScenario'; text: string }
  | { type: 'openExample' };

/** What the panel keeps through `setState`. A serializer gets it back, and shows `content` again. */
export interface PanelState {
  content?: Content;
  position?: number;
  /** The statement at `position`, by which it is found again after an edit. */
  sql?: string;
  /** The sections and switches that the user has set, by name. */
  switches?: Record<string, boolean>;
  scroll?: number;
}
