/** Decides how a statement reads its tables: by which index, over which ranges, in which order. */
export * from './access';
export type * from './context';
export { isPrunedByOutsideValue, partitionsForKey } from './partitions';
export type * from './plan';
export { tableStepsOf } from './plan';
export { Planner } from './planner';
