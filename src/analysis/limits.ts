/** How many cases (row absent, duplicate, missing parent…) are run for one statement without rows. */
export const MAX_CASES = 32;

/** Without rows, the rows of a long INSERT all lock alike, so only this many are run. */
export const MAX_WITNESSED_ROWS = 3;

/** How many rows are made up for one case. Each search gets a few, and a loop can search without end. */
export const MAX_PLANTED_ROWS = 5000;

/** How many keys the made-up neighbours of one case are moved out of, and by how many values at most. */
export const MAX_VACANCIES = 200;
export const MAX_NEIGHBOUR_DISTANCE = 64;

/** An INSERT of more characters than this, outside a transaction, is seed data: its locks are not listed row by row. */
export const MAX_TRACED_INSERT = 20_000;

/** A script that goes through more rows than this is not played again just for a remark or a quick fix. */
export const MAX_REPLAYED_WORK = 10_000;

/** A schema file's DDL is followed through so many calls and prepared statements, in texts up to this long. */
export const MAX_GUARDED_DEPTH = 3;
export const MAX_GUARDED_DDL_LENGTH = 100_000;

/** How many orders of statements are played for one pair of transactions, or one scenario. */
export const MAX_ORDERS = 2000;

/** How many ways through the branches of one transaction are searched. */
export const MAX_PATHS = 16;

/** A switch in the middle of a statement is tried before each of its first so many lock requests. */
export const MAX_SWITCH_POINTS = 12;

/** The deadlock rules run as the user types, so in one file they start on no further pair after this many orders. */
export const MAX_ORDERS_FOR_RULES = 600;

/** The same for one instalment of their work. */
export const ORDERS_IN_INSTALMENT = 12;

/** How many pairs of transactions are looked at in one file, and in a whole search. */
export const MAX_PAIRS_FOR_RULES = 10_000;
export const MAX_PAIRS_FOR_SEARCH = 500_000;

/** How many orders a whole search plays. */
export const MAX_ORDERS_FOR_SEARCH = 200_000;

/** How many simulated servers, each with a few tables of made-up rows, a search keeps for use again. */
export const MAX_KEPT_SERVERS = 200;

/** The orders of scenarios are also bounded by their work, in rows. Playing a statement counts as so many. */
export const WORK_OF_STATEMENT = 10;
export const MAX_WORK_FOR_RULES = 60_000;
export const MAX_WORK_FOR_SCENARIO = 500_000;
export const MAX_WORK_FOR_SEARCH = 5_000_000;

/** Without rows, any two statements of a transaction may close a cycle with any two of another, so only its first are searched. */
export const MAX_SEARCHED_STATEMENTS = 40;
