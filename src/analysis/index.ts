/** The facade: text and schema in, plain data out. Nothing behind it does I/O. */
export { analyse, analyseInSteps, type Analysis } from './analysis';
export { AnalysisCache } from './cache';
export {
  searchDeadlocks,
  type DeadlockSearch,
  type FoundDeadlock,
  type SearchProgress,
} from './deadlocks/search';
export type { Options } from './document';
export { explanationAsJson, type Explanation, type Fix, type LockLine, type PlanLine } from './explanation';
export { explainDeadlockLog, looksLikeDeadlockLog, type LogOptions } from './logs/explain';
export { deadlockLogAsJson } from './logs/json';
export type * from './logs/report';
export { needsSchema, needsSchemaInSteps } from './needs-schema';
export { albumOf, answerPanel } from './picture';
export type * from './picture/types';
export type * from './report';
export { RULES, RULES_OFF } from './rules';
export { layerSchemas, SchemaBuilder, type Schema, type SchemaProblem, type SchemaSource } from './schema';
export type { Source } from './script/script';
export {
  DEFAULT_ISOLATION,
  ISOLATION_LEVELS,
  parseIsolation,
  type Isolation,
  type ServerAccess,
  type ServerPlans,
  type ServerSettings,
  type Settings,
} from './settings';
export type { Stepwise } from './steps';
export { code, counted, plain, say, strong, type Phrase, type Prose } from './wording/prose';
