/** What the panel draws: plain data, with every lock rule already applied. */
import type { Explanation } from '../explanation';
import type { Anomaly, DataLock, Notice, Place, Resumed, Row, Severity, StatementReport } from '../report';
import type { Isolation } from '../settings';
import type { Prose } from '../wording/prose';

/** A file's statements. A `position` anywhere below is an index into them. */
export interface Outline {
  statements: OutlineEntry[];
  /** The statement to show when the cursor is on none. */
  highlight: number | undefined;
  notices: Notice[];
}

export interface OutlineEntry extends Place, Pick<StatementReport, 'sql' | 'outcome' | 'errorCode'> {
  /** It only sets the scene, as CREATE TABLE and USE do. */
  isQuiet: boolean;
  severity?: Severity;
  step?: TimelineStep;
}

export interface TimelineStep {
  /** Tells the scenarios of one file apart. */
  scenario: number;
  session: string;
  /** Whether its session has a transaction open afterwards. */
  inTransaction: boolean;
  waitsFor: string[];
  rows?: Row[];
  changed?: number;
  anomalies: Anomaly[];
  resumed: (Resumed & { session: string })[];
  /** Only where the step ends differently there. */
  otherLevel?: { isolation: Isolation; outcome: StatementReport['outcome'] };
}

/** All that the panel shows of one statement. */
export interface Picture extends Place, Pick<StatementReport, 'sql' | 'session' | 'findings'> {
  explanation?: Explanation;
  isolation: Isolation;
  /** One where the rows are known; one for each case where they are not. */
  figures: Figure[];
  /** The other level, where it differs and needs a figure of its own. Its own lanes come first in it. */
  comparison?: Figure;
  cycle?: Cycle;
  matrix: Matrix;
  canProbe: boolean;
}

export interface Figure {
  caption?: Prose;
  /** Those of the statement's own level first. */
  lanes: Lane[];
  tables: TableFigure[];
  /** The locks above InnoDB, where any is out of the ordinary. */
  queues: Queue[];
  /** `performance_schema.data_locks` while the locks are held. Without rows, its keys are symbolic. */
  dataLocks: { rows: DataLock[]; total: number };
}

/** Whose locks a row of marks shows. */
export interface Lane {
  isolation: Isolation;
  /** It shows what would be at the other level. */
  isComparison: boolean;
  session?: string;
}

export interface TableFigure {
  name: string;
  marks: Mark[];
  /** The clustered index follows those that lead to it. */
  indexes: IndexFigure[];
  tallies: Tally[];
}

/** How many rows a statement locks, against how many it needs. */
export interface Tally {
  lane: number;
  locked: number;
  used: number;
  use: 'changed' | 'matched';
}

export interface IndexFigure {
  name: string;
  partition?: string;
  kind: 'clustered' | 'unique' | 'secondary';
  columns: string[];
  /** The condition that narrows the search of this index. */
  condition?: string;
  /** It only takes new or changed entries, and nobody has run into them. */
  isMinor: boolean;
  slots: Slot[];
}

/** A record and the gap before it, which is the unit that InnoDB locks. */
export interface Slot {
  /** `run` stands for several records; `unknown` for however many the real table has there. */
  kind: 'record' | 'run' | 'supremum' | 'unknown';
  label: string;
  /** Of a secondary entry, the key of its row; of a run, its first and last keys, or its length if it is free. */
  detail?: string;
  /** The label tells the record's part in the statement, as it has no known value. */
  isSymbolic: boolean;
  count: number;
  /** The record and the gap, for a sentence. */
  names: { record: string; gap: string };
  /** The row's other values. */
  values?: string;
  /** `unmatched`: it is locked by the search, and fails the condition. */
  fate?: 'matched' | 'unmatched' | 'new';
  /** `absent`: it is in the index only at the other level, or no longer. */
  presence?: 'delete-marked' | 'absent';
  /** Which part of it the condition asks for. */
  sought?: 'record' | 'gap';
  /** The slots of its rows in the clustered index. */
  leadsTo: number[];
  marks: Mark[];
  /** Where the two levels keep different locks. */
  differs: Part[];
  attempts: Attempt[];
}

export type Part = 'gap' | 'record';

export type Shape = 'next-key' | 'record' | 'gap' | 'insert-intention' | 'table';

/** One lock. */
export interface Mark {
  lane: number;
  shape: Shape;
  /** `S` or `X`, or the mode of a table lock. */
  letter: string;
  state: 'held' | 'implicit' | 'waiting' | 'released';
  /** An earlier statement took it, and this one leaves it as it is. */
  isEarlier: boolean;
  name: Prose;
  /** The rule of the server that asks for it. */
  rule: string;
  takenAt?: Place;
  /** Its row and column in the matrix. */
  matrixKey: string;
  /** In a run whose records are not all locked alike: on how many. */
  count?: number;
  /** The lock is on a later record. Its gap reaches over this one, which came after it or is not there. */
  isCarried?: true;
}

/** What another transaction meets when it comes to a gap or a record. */
export interface Attempt {
  part: Part;
  action: 'insert' | 'share' | 'exclusive';
  matrixKey: string;
  /** Undefined if nothing here stops it. */
  stoppedBy?: Mark & { onRow: boolean };
  /** A statement that does this, where the rows are known and one can be written. */
  sql?: string;
}

/** The holders of a metadata or named lock, and those who wait for it, in order. */
export interface Queue {
  on: Prose;
  requests: { session?: string; mode: string; state: Mark['state']; isEarlier: boolean; takenAt?: Place }[];
}

/** Each party waits for the next, and the last for the first. */
export interface Cycle {
  parties: Party[];
  verdict?: Prose;
}

export interface Party {
  name: string;
  isVictim: boolean;
  /** What it has that the party before it needs. */
  holds?: Claim;
  needs?: Claim;
}

export interface Claim {
  lock: Prose;
  /** It is only asked for, but ahead in the queue. */
  isQueued?: boolean;
  /** The statement is only the likeliest to have taken it. */
  isGuess?: boolean;
  sql?: string;
  at?: { line: number; span?: Place['span']; path?: string };
}

/** Which requests for a record wait for which locks on it. */
export interface Matrix {
  modes: { key: string; shape: Shape; letter: string }[];
  /** By request, then by the lock that is held. */
  waits: boolean[][];
  /** The meeting that made this statement wait. */
  marked?: Meeting;
}

export interface Meeting {
  requested: string;
  held: string;
}

/** What becomes of a second statement, from another connection, while the locks are held. */
export interface Probe {
  verdicts: Verdict[];
  note?: Prose;
}

export interface Verdict {
  /** Without rows: the case in which this holds, unless it holds in all. */
  when?: Prose;
  outcome: 'passes' | 'waits' | 'may-wait' | 'deadlock' | 'error' | 'unknown';
  why: Prose;
  takenAt?: Place;
  meeting?: Meeting;
}

/** Everything about a file, for a page that has no engine behind it. */
export interface Album {
  outline: Outline;
  /** By position; null for a statement that is left out. */
  pictures: (Picture | null)[];
}

/** What the panel asks of a file's analysis, and what it gets. Both survive JSON. */
export interface Questions {
  outline: { ask: object; reply: Outline };
  position: { ask: { offset: number }; reply: number | null };
  picture: { ask: { position: number }; reply: Picture | null };
  probe: { ask: { position: number; sql: string }; reply: Probe | null };
  album: { ask: object; reply: Album };
}

export type Question<Kind extends keyof Questions = keyof Questions> = {
  [Each in Kind]: { kind: Each } & Questions[Each]['ask'];
}[Kind];

export type Reply<Kind extends keyof Questions = keyof Questions> = Questions[Kind]['reply'];
