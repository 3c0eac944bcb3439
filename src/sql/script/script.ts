import type { Span } from '../span';

/** Every span here is absolute: an offset in the whole script. */
export interface Script {
  statements: ScriptStatement[];
  comments: Comment[];
  sessions: SessionMarker[];
}

export interface ScriptStatement {
  /** What the span covers, with any prompts blanked; ready for `parseStatement`. */
  text: string;
  /** From the first keyword (or the versioned comment that holds it) to the last token, without the terminator. */
  span: Span;
  /** The first word, in upper case. */
  verb: string;
  /** The name in the last `-- session` line before it. */
  session?: string;
  /** A fault that only the script shows, such as a missing semicolon. Report it instead of parsing the text. */
  problem?: Problem;
}

export interface Problem {
  message: string;
  span: Span;
}

export interface Comment {
  span: Span;
  /** Trimmed, and without the marks that make it a comment. */
  text: string;
}

export interface SessionMarker {
  name: string;
  span: Span;
}
