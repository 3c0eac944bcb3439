import type { Settings } from '../../analysis';

/** What a `locklens.json` says. */
export interface Configuration extends Settings {
  /** The file itself; absent where there is none. */
  file?: string;
  /** Absolute paths or globs. They replace discovery. */
  schema?: string[];
  /** For files that are neither UTF-8 nor UTF-16. */
  encoding?: string;
  /** Whether `include` and `exclude` let a file be analysed. */
  covers(path: string): boolean;
  problems: Problem[];
}

/** A mistake in a configuration or schema file. After an `error`, the answers may not be the ones intended. */
export interface Problem {
  path: string;
  line: number;
  column: number;
  severity: 'error' | 'warning';
  message: string;
}

export const NO_CONFIGURATION: Configuration = { covers: () => true, problems: [] };
