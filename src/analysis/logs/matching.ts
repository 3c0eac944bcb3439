/** Finds the statements of the workspace that a logged statement may have come from. */
import { shiftSpan, walk, type Span, type Statement } from '../../sql';
import type { Analysis } from '../analysis';
import type { Answer } from '../answer';
import { certainStartOf, fingerprintOf, type Fingerprint } from './fingerprint';

/** No server cuts a statement before this many characters, not counting trailing spaces and wide characters. */
const SHORTEST_CUT = 250;

interface Candidate extends Fingerprint {
  readonly answer: Answer;
}

export class StatementFinder {
  private readonly byShape = new Map<string, Candidate[]>();

  /** `databases` are those that the log names. */
  constructor(
    analyses: readonly Analysis[],
    private readonly databases: readonly string[],
  ) {
    for (const answer of analyses.flatMap(({ document }) => document.answers)) {
      const { category, statement, unit } = answer;
      if (category !== 'data' || !statement) continue;
      const candidate = { answer, ...fingerprintIn(unit.text, statement, databases) };
      const same = this.byShape.get(candidate.shape);
      if (same) same.push(candidate);
      else this.byShape.set(candidate.shape, [candidate]);
    }
  }

  /** Of those with the same shape, the ones whose own literals contradict the log least. */
  find(sql: string): Answer[] {
    const { shape, literals } = fingerprintOf(sql, [], this.databases);
    const candidates =
      this.byShape.get(shape) ?? (sql.length < SHORTEST_CUT ? [] : this.startingWith(certainStartOf(shape)));
    const logged = new Set(literals);
    const contradictions = candidates.map(
      (each) => each.literals.filter((literal) => !logged.has(literal)).length,
    );
    const fewest = contradictions.reduce((least, count) => Math.min(least, count), Infinity);
    return candidates
      .filter((_, position) => contradictions[position] === fewest)
      .map(({ answer }) => answer);
  }

  private startingWith(start: string): Candidate[] {
    if (start.trim().split(' ').length < 3) return [];
    return [...this.byShape].flatMap(([shape, candidates]) => (shape.startsWith(start) ? candidates : []));
  }
}

function fingerprintIn(text: string, statement: Statement, databases: readonly string[]): Fingerprint {
  const { start, end } = statement.span;
  const holes: Span[] = [];
  walk(statement, ({ kind, span }) => {
    if (kind === 'placeholder') holes.push(shiftSpan(span, -start));
  });
  return fingerprintOf(text.slice(start, end), holes, databases);
}
