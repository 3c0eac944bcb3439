import type { Value } from '../../values';

/** A hidden row id may be left NULL in a new row: the engine fills it in. */
export type Row = readonly Value[];
/** Values of an index's record parts, or of the first few of them. */
export type Key = readonly Value[];
