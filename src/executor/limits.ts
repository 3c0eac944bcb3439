/** Rows read, joined or written by one statement. */
export const MAX_STATEMENT_WORK = 1_000_000;

/** The same over a server's life; past it, each further statement gets only `MIN_STATEMENT_WORK`. */
export const MAX_SERVER_WORK = 3_000_000;
export const MIN_STATEMENT_WORK = 1_000;

/** Without rows a statement runs once for each of its cases, and on few rows, so it gets far less. */
export const MAX_TRIAL_WORK = 100_000;

/** Without rows, so many ranges are searched at each end of a list. */
export const TRIAL_RANGES_AT_EACH_END = 16;

/** Other work counts as the number of rows that would take as long. */
export const WORK_OF_INNER_STATEMENT = 10;
export const WORK_OF_REBUILT_ROW = 4;
export const CHARACTERS_PER_WORK = 100;

/** How much work a statement does before its caller gets a turn. */
export const WORK_BETWEEN_BREATHS = 500;

/** Triggers and routines running inside one another. */
export const MAX_PROGRAM_DEPTH = 64;

/** The start of the made-up clock, which goes forward by a second with each statement. */
export const CLOCK_START = Date.UTC(2027, 0, 1);
