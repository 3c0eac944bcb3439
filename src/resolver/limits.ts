/** The server's own limit on the tables of one join. */
export const MAX_JOINED_TABLES = 61;

/** Views and CTEs that each name the next one twice grow exponentially as they are merged. */
export const MAX_QUERY_BLOCKS = 10_000;
