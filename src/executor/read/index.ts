/** Runs query plans over InnoDB's cursors. */
export type * from './context';
export { Reader } from './reader';
