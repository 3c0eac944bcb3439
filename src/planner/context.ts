/** The server reads rows while it plans, and takes locks on them, so the planner needs an executor at hand. */
import type { Expression, Source, TableSource } from '../resolver';
import type { Value } from '../values';
import type { DictatedAccess, Statistics } from './access';
import type { DerivedStep, TableStep } from './plan';

/** It yields only what its context yields: a wait for a lock. */
export type Planning<T> = Generator<unknown, T, void>;

/** `rejected`: there is a row, but it fails the step's conditions. */
export type FirstRow = 'found' | 'rejected' | 'missing';

export interface PlanContext {
  readonly statistics: Statistics;
  /** The values of inputs and rows are invented, so they prove no condition true or false. */
  readonly madeUp: boolean;
  /** What would be a warning is an error. */
  readonly strict: boolean;
  dictatedAccess(source: TableSource): DictatedAccess | undefined;
  evaluate(expression: Expression): Planning<Value>;
  /** Reads no more than one row, which stays the source's current row if it is `found`. */
  readFirst(step: TableStep | DerivedStep): Planning<FirstRow>;
  /** Makes every column of the source NULL. */
  clear(source: Source): void;
}
