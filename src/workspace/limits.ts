const MEGABYTE = 1024 * 1024;

/** A SQL file whose statements are analysed. A file that only supplies the schema may be of any size. */
export const MAX_SQL_FILE_BYTES = 16 * MEGABYTE;

/** A file in another language, a manifest or a configuration file. */
export const MAX_SOURCE_FILE_BYTES = 4 * MEGABYTE;

/** A schema file above this size is streamed, and its rows are skipped on the way. */
export const STREAMED_SCHEMA_BYTES = MEGABYTE / 4;

/** What may be left of one schema file without its rows. */
export const MAX_DEFINITION_BYTES = 64 * MEGABYTE;

/** Files and folders seen in one walk, not counting what is inside ignored folders. */
export const MAX_WALKED_ENTRIES = 500_000;

/** How far below a file that belongs to no project its schema is looked for. */
export const LOOSE_FILE_DEPTH = 2;

export const megabytes = (bytes: number): string => `${Math.round((bytes / MEGABYTE) * 10) / 10} MB`;
