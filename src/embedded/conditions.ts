/** Conditions in code and in mappers are opaque, except that some plainly cannot hold together. */

interface Comparison {
  subject: string;
  equal: boolean;
  value: string;
}

const COMPARISON = /^([\w$.]+) *([!=])==? *(["']?)([\w.-]*)\3$/;

function comparisonsIn(condition: string): Comparison[] {
  if (/\|\||\bor\b/i.test(condition)) return [];
  return condition.split(/&&|\band\b/i).flatMap((term) => {
    const [, subject, sign, , value = ''] = COMPARISON.exec(term.trim()) ?? [];
    return subject ? [{ subject, equal: sign === '=', value: value.toLowerCase() }] : [];
  });
}

const contradict = (a: Comparison, b: Comparison): boolean =>
  a.value === b.value ? a.equal !== b.equal : a.equal && b.equal;

/** The conditions that one rendering of a statement takes to be true. */
export class Assumptions {
  /** MyBatis tells a mapper which database it runs on. */
  private readonly bySubject = new Map<string, Comparison[]>([
    ['_databaseId', comparisonsIn("_databaseId == 'mysql'")],
  ]);

  allow(condition: string): boolean {
    return comparisonsIn(condition).every(
      (term) => !this.bySubject.get(term.subject)?.some((known) => contradict(known, term)),
    );
  }

  add(condition: string): void {
    for (const term of comparisonsIn(condition))
      this.bySubject.set(term.subject, [...(this.bySubject.get(term.subject) ?? []), term]);
  }
}
