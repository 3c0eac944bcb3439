/** What each pattern means, and what to do about it. */
import { code, say, type Prose } from '../wording/prose';
import type { LogPattern, PatternName } from './report';

const RETRY = say`Retry the whole transaction on error 1213.`;
const UPSERT = code('INSERT … ON DUPLICATE KEY UPDATE');

const ADVICE: Readonly<Record<PatternName, { headline: string; cause: Prose; remedies: Prose[] }>> = {
  'lock-order': {
    headline: 'The transactions take the same locks in different orders',
    cause: say`Each got one lock first, and then needed one that another had got in the meantime.`,
    remedies: [
      say`Visit tables and rows in one order everywhere, such as by ascending primary key.`,
      say`Or lock all the rows at the start, with one ${code('SELECT … ORDER BY … FOR UPDATE')}.`,
      say`If a statement locks rows that it does not change, give it an index that finds only its own.`,
    ],
  },
  'gap-then-insert': {
    headline: 'A gap is locked, and then inserted into',
    cause: say`A locking read, ${code('UPDATE')} or ${code('DELETE')} locks the gaps that it searches, even if it finds no row, and so does a check for duplicates. Gap locks do not exclude each other, so several transactions get them, and each one's insert then waits for the others.`,
    remedies: [
      say`Insert first and handle the duplicate, or use ${UPSERT}, instead of searching first.`,
      say`Or use READ COMMITTED, where searches lock no gaps. Checks of unique and foreign keys still do.`,
    ],
  },
  'shared-then-exclusive': {
    headline: 'A shared lock is to become exclusive',
    cause: say`A transaction holds a shared lock on a record and now wants to change it, while another holds or awaits a lock on it too. Shared locks come from ${code('FOR SHARE')}, the check of a foreign key or a duplicate, ${code('INSERT … SELECT')}, a subquery in a write, and any read under SERIALIZABLE.`,
    remedies: [
      say`Lock the row with ${code('FOR UPDATE')} before the statement that takes the shared lock.`,
      say`With a foreign key, update the parent row before inserting or changing its children.`,
    ],
  },
  'duplicate-key': {
    headline: 'Inserts of the same key wait for each other',
    cause: say`An insert that meets an uncommitted or deleted record with its key takes a shared lock to check it. When the first transaction rolls back, or commits its delete, all who waited get that lock, and none can insert past the others. A ${code('FOR SHARE')} read of the missing key has the same effect.`,
    remedies: [
      say`Use ${UPSERT}, which locks exclusively from the start, or let one writer at a time create a key.`,
      say`Update a row instead of deleting it and inserting it again.`,
    ],
  },
  'two-indexes': {
    headline: 'One row is reached through two indexes',
    cause: say`One transaction locked the row and then needs its entry in a secondary index, to change or delete it. The other found that entry first, and now needs the row. Two single statements are enough for this.`,
    remedies: [
      say`Find the primary keys with a plain ${code('SELECT')}, and change the rows by primary key, in ascending order.`,
    ],
  },
  'insert-behind-waiter': {
    headline: 'An insert queues behind a transaction that waits for the inserter',
    cause: say`One transaction holds a record. Another waits for that record and the gap before it, and even a waiting request keeps inserts out of the gap. The first then adds an index entry there, by an insert or by changing an indexed column.`,
    remedies: [
      say`Make the transactions queue earlier, by locking a parent row with ${code('FOR UPDATE')} first.`,
      say`Write keys in ascending order. If the waiting statement is a search, READ COMMITTED also removes its gap lock.`,
    ],
  },
  'lock-behind-waiter': {
    headline: 'A transaction queues for a record that it already holds',
    cause: say`One transaction holds a record without its gap, and another waits for it. The first then needs the gap too, as when it deletes a key and inserts it again, and its new request queues behind the one that waits. Current versions of MySQL let most such requests pass.`,
    remedies: [say`Update the row instead of deleting and inserting it, and delete by primary key.`],
  },
  'table-lock': {
    headline: 'A lock on a whole table is part of the cycle',
    cause: say`With ${code('innodb_autoinc_lock_mode')} 0 or 1, a bulk insert keeps the table's ${code('AUTO_INC')} lock until it ends, even while it waits for a row. Other table locks come from ${code('LOCK TABLES')} and DDL.`,
    remedies: [
      say`For ${code('AUTO_INC')}, set ${code('innodb_autoinc_lock_mode = 2')}, with row-based logging.`,
      say`Run bulk inserts in small batches, and DDL while the table is quiet.`,
    ],
  },
  'search-too-deep': {
    headline: 'Too many transactions wait for each other to search for a cycle',
    cause: say`The server stops looking after 200 waiting transactions, and rolls back the one that asked. There may be no cycle at all, only a long queue for a hot row.`,
    remedies: [say`Let fewer connections write the row at once, and commit sooner after locking it.`],
  },
  unknown: {
    headline: 'Part of a deadlock',
    cause: say`It takes the awaited locks of two transactions to tell the pattern.`,
    remedies: [],
  },
};

export const adviceOn = (name: PatternName): LogPattern => ({
  name,
  ...ADVICE[name],
  remedies: [...ADVICE[name].remedies, RETRY],
});
