/** A deadlock report as InnoDB printed it, before anything is decoded. */
import type { RecordMode, TableMode } from '../../innodb';

export interface PrintedDeadlock {
  readonly line: number;
  time?: string;
  victim?: number;
  /** Where the server's `***` headings are missing, so are the numbers and the victim. */
  readonly hasHeadings: boolean;
  /** The server gave up following the waits, and treats that as a deadlock. */
  tooDeep?: boolean;
  readonly parties: Party[];
}

export interface Party {
  readonly number: number;
  readonly line: number;
  id?: string;
  thread?: number;
  activeSeconds?: number;
  sql: string;
  readonly holds: PrintedLock[];
  waitsFor?: PrintedLock;
}

export type PrintedLock = PrintedTableLock | PrintedRecordLock;

interface OnTable {
  readonly database?: string;
  readonly table: string;
  readonly partition?: string;
  /** The id of its transaction. */
  readonly owner?: string;
  readonly waiting: boolean;
}

export interface PrintedTableLock extends OnTable {
  readonly kind: 'table';
  readonly mode: TableMode;
}

/** One mode on one record. InnoDB prints all the records of a page under one line. */
export interface PrintedRecordLock extends OnTable {
  readonly kind: 'record';
  readonly index: string;
  readonly space?: number;
  readonly page?: number;
  readonly mode: RecordMode;
  /** Missing if the log is cut off, or comes from a server that prints no records. */
  readonly record?: PrintedRecord;
}

export interface PrintedRecord {
  /** Its place in the page. */
  readonly heapNumber: number;
  readonly deleteMarked: boolean;
  /** How many fields it has; the log may show fewer. */
  readonly fieldCount: number;
  readonly fields: Field[];
}

/** `default`: the column was added after the row was written. */
export type Field = StoredField | 'null' | 'default';

export interface StoredField {
  /** One character to a byte. InnoDB prints at most 30. */
  readonly bytes: string;
  readonly length: number;
}

const SUPREMUM_HEAP_NUMBER = 1;

export const isOnSupremum = (lock: PrintedLock): boolean =>
  lock.kind === 'record' && lock.record?.heapNumber === SUPREMUM_HEAP_NUMBER;
