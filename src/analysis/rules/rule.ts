import type { Table } from '../../catalog';
import type { WantedIndex } from '../../planner';
import type { Span } from '../../sql';
import type { Answer } from '../answer';
import type { Document } from '../document';
import type { Place, Severity } from '../report';
import type { Stepwise } from '../steps';
import type { Prose } from '../wording/prose';

/** One file for each. The manual's page of rules is generated from these fields. */
export interface Rule {
  readonly name: string;
  readonly severity: Severity;
  readonly summary: string;
  /** In Markdown. */
  readonly description: string;
  /** A whole `.sql` file in which the rule fires. */
  readonly example: string;
  /** Does ahead of `check`, in steps, what would take it long. */
  prepare?(document: Document): Stepwise<unknown>;
  check(document: Document): Iterable<Observation>;
}

/** A finding before it is placed in the file, weighed and perhaps silenced. */
export interface Observation {
  readonly answer: Answer;
  /** In the file; the statement's first word by default. */
  readonly span?: Span;
  readonly message: Prose;
  readonly help: Prose;
  /** Where this case weighs less than the rule usually does. */
  readonly severity?: Severity;
  readonly related?: readonly (Place & { readonly message: Prose })[];
  /** Candidates only: each is offered if analysing its result shows the finding gone. */
  readonly remedies?: () => readonly Remedy[];
  /** A scenario that deadlocks on a real server. */
  readonly witness?: () => string;
}

export type Remedy =
  | {
      readonly kind: 'rewrite';
      readonly title: string;
      readonly answer: Answer;
      readonly span: Span;
      readonly text: string;
    }
  /** A new statement ahead of one of the file's. */
  | { readonly kind: 'prepend'; readonly title: string; readonly answer: Answer; readonly sql: string }
  | { readonly kind: 'index'; readonly table: Table; readonly wanted: WantedIndex };
