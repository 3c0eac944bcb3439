export type * from './ddl';
export type * from './expression';
export type * from './node';
export type * from './query';
export type * from './routine';
export type * from './statement';
export type * from './table-definition';
export type * from './write';
