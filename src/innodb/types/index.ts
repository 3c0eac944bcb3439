export type * from './engine';
export type * from './locks';
export type * from './reads';
export type * from './rows';
export type * from './transaction';
export type * from './waits';
export type * from './writes';
