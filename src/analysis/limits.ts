/** How many cases (row absent, duplicate, missing parent…) are run for one statement without rows. */
export const MAX_CASES = 32;

/** Without rows, the rows of a long INSERT all lock alike, so only this many are run. */
export const MAX_WITNESSED_ROWS = 3;

/** An INSERT of more characters than this, outside a transaction, is seed data: its locks are not listed row by row. */
export const MAX_TRACED_INSERT = 20_000;
