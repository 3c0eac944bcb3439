/** Looks up the names of a statement and types its expressions; evaluates those expressions. */
export type * from './expression';
export type * from './query';
export type * from './statement';

export { bindTable } from './bind/table';
export {
  columnRef,
  comparison,
  constant,
  isNull,
  junction,
  mirrored,
  not,
  nullConstant,
  opposite,
  truthConstant,
} from './build';
export {
  conditionsIn,
  expressionsOf,
  hasSubquery,
  isNest,
  isNullable,
  isVolatile,
  outerSourcesOf,
  queriesWithin,
  resultExpressionsOf,
  sourcesIn,
  sourcesOf,
  tableColumnOf,
} from './dependencies';
export { UnknownTable } from './errors';
export { hashKey, rowTest } from './evaluate/compare';
export { valueOfTruth } from './evaluate/compile';
export {
  type Effect,
  type Environment,
  evaluate,
  evaluateAll,
  evaluateOnRow,
  plainForm,
} from './evaluate/evaluate';
export { bindPartitioning, type BoundPartitioning, partitionOf } from './partitions';
export { resolveCopiedQuery, resolveExpression, resolveStatement } from './resolve';
export { rowLockOf, type Reading } from './row-lock';
export { sameExpression } from './same';
export { conjunctsOf, contains, mapOperands, nodesIn, nodesOf, operandsOf, rewrite } from './walk';
