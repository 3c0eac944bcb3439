/** Rows read, joined or written, plus statements of triggers and routines, in one statement. */
export const MAX_STATEMENT_WORK = 2_000_000;

/** The same over a server's life; past it, each further statement gets only `MIN_STATEMENT_WORK`. */
export const MAX_SERVER_WORK = 6_000_000;
export const MIN_STATEMENT_WORK = 1_000;

/** Triggers and routines running inside one another. */
export const MAX_PROGRAM_DEPTH = 64;

/** The start of the made-up clock, which goes forward by a second with each statement. */
export const CLOCK_START = Date.UTC(2027, 0, 1);
