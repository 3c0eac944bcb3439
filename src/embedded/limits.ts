/** How deep code or markup is followed. Each link of a chain of calls is one level. */
export const MAX_NESTING = 600;

/** The literals, values and optional parts that one statement may be put together from. */
export const MAX_PARTS = 5_000;

export const MAX_STATEMENT_LENGTH = 1_000_000;

/** How many of a statement's optional parts are tried without. */
export const MAX_VARIANTS = 32;

/** Rounds of tree-sitter's progress callback, each some hundred steps, for each kilobyte. Damaged code can take far more. */
export const MAX_PARSE_ROUNDS_PER_KILOBYTE = 200;

/** A file whose lines are on average longer than this is minified. */
export const MAX_MEAN_LINE_LENGTH = 2_000;
