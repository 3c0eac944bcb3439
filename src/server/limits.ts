/** The pause in typing after which a document is analysed again, unless a request needs it sooner. */
export const DEBOUNCE_MILLISECONDS = 150;

/** The pause between two instalments of the slow rules, in which requests are answered. */
export const INSTALMENT_PAUSE_MILLISECONDS = 20;

/** Work that ends sooner than this shows no progress. */
export const QUIET_MILLISECONDS = 400;

/** The least time between two reports of progress. */
export const PROGRESS_MILLISECONDS = 100;

/** How long a hover waits for its file to be analysed, before it says so instead. */
export const HOVER_PATIENCE_MILLISECONDS = 1000;

/** A longer document, such as a dump, is not analysed in the editor. It still supplies the schema. */
export const MAX_DOCUMENT_CHARACTERS = 2_000_000;

/** Proving a fix analyses the whole file again. In a file of more statements a hover only links to the quick fixes. */
export const MAX_STATEMENTS_FOR_FIX_IN_HOVER = 60;

/** A hover has room for so many locks and so many notes. The panel has them all. */
export const MAX_HOVER_LOCKS = 6;
export const MAX_HOVER_NOTES = 2;

/** A longer result is counted in its inlay hint, not shown. */
export const MAX_HINT_CHARACTERS = 40;

/** A selection may cover a whole file. Only its first findings get their fixes proved. */
export const MAX_FINDINGS_WITH_ACTIONS = 3;
