/** The explanation of a statement whose tables are not defined anywhere. */
import type { Answer } from '../answer';
import type { Explanation, LockLine } from '../explanation';
import { locksGaps, otherLevelOf } from '../settings';
import type { TableUse } from '../witness/unknown-tables';
import { SNAPSHOT_HEADLINE } from './headline';
import { lockName, RULE_SENTENCES } from './lock-names';
import { code, listed, say, strong, type Prose } from './prose';
import { whySnapshot } from './snapshot';
import { PLAIN_READS_GO_ON, untilWhen } from './who-waits';

export function explainWithoutSchema(answer: Answer, uses: readonly TableUse[]): Partial<Explanation> {
  const unknownTables = [...new Set(uses.filter(({ isDefined }) => !isDefined).map(({ table }) => table))];
  const locking = uses.filter(({ strength }) => strength);
  if (locking.length === 0)
    return { headline: SNAPSHOT_HEADLINE, why: [whySnapshot(answer.isolation)], unknownTables };
  const hasGaps = locksGaps(answer.isolation);
  const searches = locking.some(({ isInserted }) => !isInserted);
  const inserts = hasGaps && searches ? ', and to insert next to them' : '';
  const otherLevel = hasGaps
    ? 'searches lock no gaps, and only matching rows stay locked'
    : 'gaps are locked too, and every row read stays locked';
  return {
    headline: say`Locks ${listed(locking.map(rowsOf))}`,
    why: [
      say`Which rows that is depends on the indexes, and no definition of ${listed(unknownTables.map(code), 'or')} was found.`,
    ],
    locks: locking.flatMap((use) => linesOf(use, hasGaps)),
    waits: [
      say`${untilWhen(answer)}, others ${strong('wait')} to change those rows${inserts}. ${PLAIN_READS_GO_ON}`,
    ],
    otherLevel: searches ? say`Under ${otherLevelOf(answer.isolation)} ${otherLevel}.` : undefined,
    notes: [
      say`For an exact answer, put the ${code('CREATE TABLE')} above it, or name a schema file in ${code('locklens.json')}.`,
    ],
    unknownTables,
  };
}

const rowsOf = ({ table, isInserted, strength }: TableUse): Prose =>
  say`the rows that it ${isInserted ? 'adds to' : 'reads in'} ${code(table)}${strength === 'S' ? ' (shared)' : ''}`;

function linesOf({ table, strength = 'S', isInserted }: TableUse, hasGaps: boolean): LockLine[] {
  const intention = {
    on: say`table ${code(table)}`,
    lock: lockName({ coverage: 'table', mode: `I${strength}` }),
    covers: [],
    rule: say`${RULE_SENTENCES.intention}`,
  };
  if (isInserted) {
    return [
      intention,
      {
        on: say`each index`,
        lock: say`implicit ${code('X')}`,
        covers: say`each new entry`,
        rule: say`${RULE_SENTENCES.insert}`,
      },
    ];
  }
  const covers = hasGaps
    ? 'each record read, with its gap unless a unique key finds it; with no index, all of them'
    : 'each matching record, and no gap';
  const lock = say`${strength === 'X' ? 'exclusive' : 'shared'} ${code(strength)}`;
  return [
    intention,
    { on: say`the index used`, lock, covers: say`${covers}`, rule: say`${RULE_SENTENCES.scan}` },
  ];
}
