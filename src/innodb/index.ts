export { createEngine } from './engine';
export { lockDataText, lockModeText } from './locks/describe';
export { locksGaps, recordModesConflict, tableModesConflict } from './locks/modes';
export type * from './types';
