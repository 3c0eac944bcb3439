/**
 * The most ranges on one index. A little beyond this the server's own range analysis runs out of its
 * 8 MB and falls back to a scan, at a point that depends on its memory layout.
 */
export const MAX_RANGES = 30_000;
