/**
 * Finds the deadlock reports among a log's lines. The layouts differ in what they say of held locks:
 *
 * - MySQL from 8.0.18: under each transaction, its lock that is in the way of the one before.
 * - Earlier MySQL and MariaDB: the same, but nothing for the first transaction.
 * - MariaDB from 10.6: under each transaction, everybody's locks that its request is `CONFLICTING WITH`.
 * - MySQL's error log at the default verbosity: as the first, without any line that starts with `***`.
 */
import { opensLock, readField, readLock, readRecord } from './lock-lines';
import type { Party, PrintedDeadlock, PrintedLock, PrintedRecord } from './printed';
import type { LogLine } from './unwrap';
import { lockInTheWay, onSameThing } from './waits';

type Section = 'TRANSACTION' | 'HOLDS' | 'WAITING' | 'CONFLICTING';

const HEADING = /\*\*\* (?:\((\d+)\) )?(TRANSACTION|HOLDS|WAITING|CONFLICTING)\b/;
const VICTIM = /\*\*\* WE ROLL BACK TRANSACTION \((\d+)\)/;
const TRANSACTION = /^TRANSACTION ([\w ()]+), ACTIVE(?: \(PREPARED\))?(?: (\d+) sec)?/;
const THREAD = /^(?:MySQL|MariaDB) thread id (\d+)/;
const TOO_DEEP = 'TOO DEEP OR LONG SEARCH';
/** The start of a report, or of a later part of the status. */
const BORDER =
  /^(?:LATEST DETECTED DEADLOCK$|[Tt]ransactions deadlock detected|---TRANSACTION |END OF INNODB MONITOR)/;
/** No line that is read for its structure needs more. */
const MAX_STRUCTURE_LENGTH = 1000;
/** The server cuts a statement long before this, but in a cut-off log nothing marks its end. */
const MAX_STATEMENT_LENGTH = 10_000;

export function parseLog(lines: readonly LogLine[]): PrintedDeadlock[] {
  const parser = new Parser();
  for (const line of lines) parser.read(line);
  parser.endReport();
  return parser.reports.flatMap((report) => (report.hasHeadings ? [report] : cyclesIn(report)));
}

class Parser {
  readonly reports: PrintedDeadlock[] = [];
  private report: PrintedDeadlock | undefined;
  private party: Party | undefined;
  private section: Section | undefined;
  private time: string | undefined;
  private isInStatement = false;
  /** The line of the lock that is being printed, with its records so far. */
  private open: { lock: PrintedLock; records: PrintedRecord[] } | undefined;
  /** Their owners may be printed later. */
  private conflicting: PrintedLock[] = [];

  read({ text: whole, line, isEntry, time }: LogLine): void {
    const text = whole.trim().slice(0, MAX_STRUCTURE_LENGTH);
    const wasInStatement = this.isInStatement && !isEntry;
    this.isInStatement = false;
    if (this.readBorder(text, line)) this.time = time;
    else if (this.readHeading(text, line, time) || this.readParty(text, line) || this.readLockLine(text))
      return;
    else if (wasInStatement && this.party) {
      this.party.sql += `${whole}\n`.slice(0, MAX_STATEMENT_LENGTH - this.party.sql.length);
      this.isInStatement = true;
    } else if (isEntry && !text) this.time = time;
  }

  endReport(): void {
    this.endLock();
    const parties = this.report?.parties ?? [];
    for (const party of parties) party.sql = party.sql.replace(/(?:\n[-=]{3,80}\s?)+$/, '').trim();
    for (const lock of this.conflicting) {
      const holds = parties.find(({ id }) => id === lock.owner)?.holds;
      const isKnown = holds?.some((held) => onSameThing(held, lock) && sameMode(held, lock));
      if (!isKnown) holds?.push(lock);
    }
    this.conflicting = [];
    this.report = this.party = this.section = undefined;
  }

  private readBorder(text: string, line: number): boolean {
    const victim = VICTIM.exec(text)?.[1];
    const isTooDeep = text.includes(TOO_DEEP);
    // On a line of its own the word may also be a table's name, but then no rule stands above it.
    const isNextSection = text === 'TRANSACTIONS' && this.party?.sql.trimEnd().endsWith('----');
    if (victim === undefined && !isTooDeep && !isNextSection && !BORDER.test(text)) return false;
    // Some versions of MariaDB always say 0.
    if (this.report && Number(victim) > 0) this.report.victim = Number(victim);
    this.endReport();
    if (isTooDeep) Object.assign(this.startReport(line, true), { tooDeep: true, victim: 1 });
    return true;
  }

  private readHeading(text: string, line: number, time: string | undefined): boolean {
    const [, written, section] = HEADING.exec(text) ?? [];
    if (!section) return false;
    this.endLock();
    const current = this.report?.hasHeadings ? (this.party?.number ?? 0) : 0;
    const number = written === undefined ? Math.max(1, current) : Number(written);
    if (section === 'TRANSACTION' || number !== current) {
      if (!this.report?.hasHeadings || number <= current) this.startReport(line, true, time);
      this.startParty(number, line);
    }
    this.section = section as Section;
    return true;
  }

  private readParty(text: string, line: number): boolean {
    const [, id, seconds] = TRANSACTION.exec(text) ?? [];
    if (id !== undefined) {
      this.endLock();
      const isAnnounced = this.section === 'TRANSACTION' && this.party?.id === undefined;
      if (!isAnnounced && this.report?.hasHeadings !== false) this.startReport(line, false);
      const party = (isAnnounced && this.party) || this.startParty(0, line);
      Object.assign(party, { id, activeSeconds: seconds === undefined ? undefined : Number(seconds) });
      return true;
    }
    const thread = THREAD.exec(text)?.[1];
    if (thread === undefined || !this.party || this.party.thread !== undefined) return false;
    this.party.thread = Number(thread);
    return (this.isInStatement = true);
  }

  private readLockLine(text: string): boolean {
    if (opensLock(text)) {
      this.endLock();
      const lock = readLock(text);
      this.open = lock && { lock, records: [] };
      return true;
    }
    if (!this.open) return false;
    const record = readRecord(text);
    if (record) this.open.records.push(record);
    const { position, field } = readField(text) ?? {};
    const fields = this.open.records.at(-1)?.fields;
    if (field && fields && position === fields.length) fields.push(field);
    return Boolean(record ?? field);
  }

  private endLock(): void {
    const { open, party, section } = this;
    this.open = undefined;
    if (!open || !party) return;
    const { lock, records } = open;
    const locks =
      lock.kind === 'record' && records.length > 0 ? records.map((record) => ({ ...lock, record })) : [lock];
    const isAwaited = section ? section === 'WAITING' : lock.waiting && party.holds.length > 0;
    if (section === 'CONFLICTING') this.conflicting = this.conflicting.concat(locks);
    else if (!isAwaited) for (const each of locks) party.holds.push(each);
    // A transaction has one request at most, so one that is printed as being in another's way is the awaited one.
    if (isAwaited || (lock.waiting && section !== 'CONFLICTING'))
      party.waitsFor = locks[0] && { ...locks[0], waiting: true };
  }

  private startReport(line: number, hasHeadings: boolean, time?: string): PrintedDeadlock {
    this.endReport();
    this.report = { line, hasHeadings, time: hasHeadings ? (time ?? this.time) : undefined, parties: [] };
    this.time = undefined;
    this.reports.push(this.report);
    return this.report;
  }

  private startParty(number: number, line: number): Party {
    this.party = { number, line, sql: '', holds: [] };
    this.report?.parties.push(this.party);
    return this.party;
  }
}

const sameMode = (a: PrintedLock, b: PrintedLock): boolean =>
  JSON.stringify(a.mode) === JSON.stringify(b.mode);

/** Without headings, one report follows another unmarked: each ends when its cycle closes, or its chain breaks. */
function cyclesIn({ parties }: PrintedDeadlock): PrintedDeadlock[] {
  const cycles: Party[][] = [];
  for (const party of parties) {
    const cycle = cycles.at(-1) ?? [];
    const [first, last] = [cycle[0], cycle.at(-1)];
    const isOpen = first && last?.waitsFor && (first === last || !lockInTheWay(last, first));
    if (isOpen && (party.holds.length === 0 || lockInTheWay(last, party))) cycle.push(party);
    else cycles.push([party]);
  }
  // The server prints a transaction for other reasons too, such as a foreign-key error, but then without locks.
  return cycles
    .filter((cycle) => cycle.some(({ holds }) => holds.length > 0))
    .map((cycle) => ({
      line: cycle[0]?.line ?? 1,
      hasHeadings: false,
      parties: cycle.map((party, position) => ({ ...party, number: position + 1 })),
    }));
}
