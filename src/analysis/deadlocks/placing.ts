/** Chooses the rows that a transaction with placeholders is about. */
import { hasRowAt, POSITIONS } from './grid';
import type { Line } from './parties';
import type { Pattern } from './patterns';
import type { Half, Suspect } from './suspects';
import { bringsKey, isIndexed, mayMeetDuplicate, picksRows, variablesOf, type Occurrence } from './variables';

export class Placing {
  private readonly positions = new Map<string, number>();

  constructor(
    private readonly half: Half,
    private readonly pattern: Pattern,
    private readonly side: number,
  ) {
    const [held, awaited] = pattern.positions[side] ?? pattern.positions[0];
    // What both statements name is the row that is waited for.
    for (const [line, position] of new Map([
      [half.waits, awaited],
      [half.holds, held],
    ])) {
      for (const occurrence of this.keysIn(line)) {
        const cannotBeThere = hasRowAt(position) && (occurrence.isNew || this.bringsNewKey(occurrence, line));
        if (!cannotBeThere && !this.positions.has(occurrence.variable))
          this.positions.set(occurrence.variable, position);
      }
    }
  }

  occurrencesIn(line: Line): readonly Occurrence[] {
    return variablesOf(this.half.party).get(line) ?? [];
  }

  /** The keys of the two suspected statements that the pattern has placed. Those of a list, all alike, count once. */
  get placed(): (Occurrence & { readonly position: number })[] {
    const keys = [this.half.holds, this.half.waits]
      .flatMap((line) => this.keysIn(line))
      .flatMap((occurrence) => {
        const position = this.positions.get(occurrence.variable);
        return position === undefined ? [] : [{ ...occurrence, position }];
      });
    return [
      ...new Map(
        keys.map((key) => [[key.position, key.isNew, key.isFound, key.constant].join(), key]),
      ).values(),
    ];
  }

  /** A key that the pattern leaves open is one that the other party does not use. */
  positionOf(occurrence: Occurrence, line: Line): number {
    const { lines } = this.half.party;
    const unused = POSITIONS.unused + 2 * (lines.indexOf(line) + lines.length * this.side);
    if (!this.isKey(occurrence, line)) return unused;
    const isBrought = this.bringsNewKey(occurrence, line);
    if (!this.positions.has(occurrence.variable) && (occurrence.isNew || !isBrought))
      this.positions.set(
        occurrence.variable,
        occurrence.isNew ? unused : (POSITIONS.own[this.side] ?? unused),
      );
    const position = this.positions.get(occurrence.variable) ?? unused;
    const mayBeGone = lines
      .slice(0, lines.indexOf(line))
      .some(({ statement }) => statement.kind === 'delete');
    return isBrought && hasRowAt(position) && !mayBeGone ? unused : position;
  }

  private bringsNewKey(occurrence: Occurrence, line: Line): boolean {
    const isSuspected = line === this.half.holds || line === this.half.waits;
    return (
      bringsKey(occurrence, line) &&
      !(this.pattern.twist === 'duplicate' && isSuspected && mayMeetDuplicate(line))
    );
  }

  private keysIn(line: Line): Occurrence[] {
    return this.occurrencesIn(line).filter((occurrence) => this.isKey(occurrence, line));
  }

  private isKey(occurrence: Occurrence, line: Line): boolean {
    return picksRows(occurrence, line) || (this.pattern.twist === 'move' && isIndexed(occurrence));
  }
}

/** Whether the code allows for the pattern: a literal is the same in every call, and nobody else knows a new key. */
export function isPlausible({ halves }: Suspect, pattern: Pattern): boolean {
  const [ours = [], theirs = []] = halves.map((half, side) => new Placing(half, pattern, side).placed);
  const contradict = (a: (typeof ours)[number], b: typeof a): boolean =>
    a.position === b.position ? a.isNew || b.isNew : a.constant !== undefined && a.constant === b.constant;
  return (
    [...ours, ...theirs].every(({ isFound, position }) => !isFound || hasRowAt(position)) &&
    !ours.some((a) => theirs.some((b) => contradict(a, b)))
  );
}
