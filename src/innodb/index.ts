export { createEngine } from './engine';
export { lockDataText, lockModeText, recordModeText } from './locks/describe';
export { locksGaps, recordModesConflict, tableModesConflict } from './locks/modes';
export type * from './types';
