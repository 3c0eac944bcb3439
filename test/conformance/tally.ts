import type { Verdict } from '../../src/live';

/** Counts verdicts by group, and prints them as a table. */
export class Tally {
  private readonly groups = new Map<string, Verdict[]>();

  add(group: string, verdict: Verdict): void {
    if (!this.groups.has(group)) this.groups.set(group, []);
    this.groups.get(group)?.push(verdict);
  }

  get allExact(): boolean {
    return [...this.groups.values()].flat().every((verdict) => verdict === 'exact');
  }

  toString(): string {
    const rows = [...this.groups, ['all', [...this.groups.values()].flat()] as const];
    const width = Math.max(...rows.map(([group]) => group.length));
    return rows.map(([group, verdicts]) => `${group.padEnd(width)}  ${figures(verdicts)}`).join('\n');
  }
}

function figures(verdicts: readonly Verdict[]): string {
  const count = (wanted: Verdict): number => verdicts.filter((verdict) => verdict === wanted).length;
  const percent = ((100 * count('exact')) / Math.max(verdicts.length, 1)).toFixed(1);
  const exact = `${count('exact')}/${verdicts.length}`;
  return `${exact.padStart(9)} exact (${percent.padStart(5)}%), ${count('wrong')} wrong, ${count('declined')} declined`;
}
