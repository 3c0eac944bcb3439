export type * from './expression';
export type * from './query';
export type * from './statement';
export { conjunctsOf, contains, mapOperands, nodesOf, operandsOf, rewrite } from './walk';
