/** InnoDB refuses a chain of cascades that reaches this many levels below the statement's own row. */
export const MAX_CASCADE_DEPTH = 15;
