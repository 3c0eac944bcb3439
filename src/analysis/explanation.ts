/** A statement's answer in words, for a hover, a terminal or the panel. */
import type { Basis, Span } from './report';
import type { Isolation } from './settings';
import { plain, type Prose } from './wording/prose';

export interface Explanation {
  /** The consequence, as a title. */
  headline: Prose;
  isolation: Isolation;
  basis: Basis;
  /** Whether a connected server chose the plan. */
  planFromServer: boolean;
  /** Why this index, or why none. */
  why: Prose[];
  locks: LockLine[];
  /** Who waits, and until when. */
  waits: Prose[];
  /** What changes under the other of REPEATABLE READ and READ COMMITTED. */
  otherLevel?: Prose;
  /** Assumptions and caveats. */
  notes: Prose[];
  /** How each table is reached, with the indexes that lost: more than a hover has room for. */
  plan: PlanLine[];
  /** Where the statement's tables are defined. */
  definitions: { table: string; path: string; line: number }[];
  /** Tables that no known schema defines. */
  unknownTables: string[];
}

/** Where rows are known, a word on the other isolation level costs a second run of the whole script. */
export type Levels = 'both' | 'own';

/** A row of the table "On | Lock | Covers". */
export interface LockLine {
  on: Prose;
  lock: Prose;
  covers: Prose;
  /** The rule of the server that asks for this lock. */
  rule: Prose;
}

export interface PlanLine {
  table: string;
  chosen: Prose;
  lost: Prose[];
}

/** Edits that were analysed and shown to remove a finding. */
export interface Fix {
  title: string;
  edits: { span: Span; text: string }[];
  /** DDL that belongs in a new migration, because the table is defined in another file. */
  migration?: { table: string; definedIn: string; sql: string };
  /** The headline without and with the fix. */
  before: Prose;
  after: Prose;
}

type Plain<T> = T extends Prose
  ? T extends string[]
    ? T
    : string
  : T extends object
    ? { [Key in keyof T]: Plain<T[Key]> }
    : T;

/** The same words as strings, with code in backticks. */
export function explanationAsJson(explanation: Explanation): Plain<Omit<Explanation, 'isolation' | 'basis'>> {
  const { headline, planFromServer, why, locks, waits, otherLevel, notes, plan, definitions, unknownTables } =
    explanation;
  return {
    headline: plain(headline),
    planFromServer,
    why: why.map(plain),
    locks: locks.map(({ on, lock, covers, rule }) => ({
      on: plain(on),
      lock: plain(lock),
      covers: plain(covers),
      rule: plain(rule),
    })),
    waits: waits.map(plain),
    ...(otherLevel && { otherLevel: plain(otherLevel) }),
    notes: notes.map(plain),
    plan: plan.map(({ table, chosen, lost }) => ({ table, chosen: plain(chosen), lost: lost.map(plain) })),
    definitions,
    unknownTables,
  };
}
