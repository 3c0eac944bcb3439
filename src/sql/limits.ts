/** Brackets, subqueries, prefix operators and blocks inside one another. */
export const MAX_NESTING = 250;

/** Arithmetic operators, joins or set operations in a row, each of which makes the tree one level deeper. */
export const MAX_CHAIN_LENGTH = 1000;

/** Items of a list: rows to insert, values after `IN`, conditions joined by `AND` or `OR`. */
export const MAX_LIST_LENGTH = 1_000_000;

/** Characters in one statement; the server's default `max_allowed_packet`. */
export const MAX_STATEMENT_LENGTH = 64 * 1024 * 1024;
