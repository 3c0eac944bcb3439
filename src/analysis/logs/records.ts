/** The records of one report, decoded with whatever tables are known. */
import { DEFAULT_COLLATION, encode } from '../../values';
import { code, listed, say, type Prose } from '../wording/prose';
import { decodeRecord, indexNamed, type DecodedRecord } from './decode';
import { isCutShort } from './fields';
import { fingerprintOf } from './fingerprint';
import { isOnSupremum, type Field, type Party, type PrintedLock, type PrintedRecordLock } from './printed';
import type { KnownTables } from './tables';
import { onSameThing } from './waits';

const PRINTED_BYTES = 30;

export class Records {
  private readonly undefinedTables = new Set<string>();
  private readonly misfits = new Set<string>();
  private cutShort = false;
  private completed = false;
  private unprinted = false;

  constructor(
    private readonly parties: readonly Party[],
    private readonly tables: KnownTables,
  ) {}

  /** Undefined for a table lock, the supremum, and a record that the log does not show. */
  decode(lock: PrintedLock): DecodedRecord | undefined {
    if (lock.kind === 'table' || isOnSupremum(lock)) return undefined;
    this.unprinted ||= !lock.record?.fields.length;
    if (!lock.record?.fields.length) return undefined;
    const fields = lock.record.fields.map((field) => this.complete(field, lock));
    const tables = this.tables.of(lock);
    const record = decodeRecord(lock, { ...lock.record, fields }, tables);
    if (!record.table) (tables.length > 0 ? this.misfits : this.undefinedTables).add(lock.table);
    this.cutShort ||= !record.isWhole;
    return record;
  }

  isUnique(lock: PrintedRecordLock): boolean | undefined {
    return this.tables.of(lock).flatMap((table) => indexNamed(table, lock.index) ?? [])[0]?.unique;
  }

  /** What stood in the way of decoding the records so far. */
  notes(): Prose[] {
    const names = (tables: Set<string>): Prose => listed([...tables].map(code));
    const notes = [
      this.undefinedTables.size > 0 &&
        say`No known schema defines ${names(this.undefinedTables)}, so the values are guessed from their bytes.`,
      this.misfits.size > 0 &&
        say`The records do not fit the known definition of ${names(this.misfits)}, so the values are guessed from their bytes. The server's table may differ from yours.`,
      this.completed &&
        say`The server prints only the first 30 bytes of a value. The rest is taken from the statement that waits for the record.`,
      this.cutShort &&
        say`A key is not shown whole: the server prints only the first 30 bytes of a value, and the log may be cut off.`,
      this.unprinted && say`The log does not show which record a lock is on.`,
    ];
    return notes.filter((note) => note !== false);
  }

  /** A statement that waits for the record itself, and not for a gap beside it, is likely to spell out its key. */
  private complete(field: Field, lock: PrintedLock): Field {
    if (typeof field === 'string' || !isCutShort(field) || field.bytes.length < PRINTED_BYTES) return field;
    const seekers = this.parties.filter(
      ({ waitsFor }) =>
        waitsFor?.kind === 'record' &&
        waitsFor.mode.coverage !== 'insert-intention' &&
        onSameThing(waitsFor, lock),
    );
    const literals = seekers.flatMap(({ sql }) =>
      fingerprintOf(sql).literals.map((text) => encode(text, DEFAULT_COLLATION.charset)),
    );
    const fitting = new Set(
      literals.filter((bytes) => bytes.length === field.length && bytes.startsWith(field.bytes)),
    );
    const [bytes] = fitting;
    if (bytes === undefined || fitting.size > 1) return field;
    this.completed = true;
    return { ...field, bytes };
  }
}
