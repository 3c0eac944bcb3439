import type { Answer } from './answer';
import { playDocument, type Document, type Options } from './document';
import type { Explanation, Fix, Levels } from './explanation';
import type { FileReport, Finding, Span } from './report';
import { reportOf } from './reporting';
import { progressOfDeadlockRules } from './rules/deadlocking';
import { Review } from './rules/review';
import type { Source } from './script/script';
import { DEFAULT_ISOLATION, type Isolation } from './settings';
import { atOnce, between, mapInSteps, PLAYED, REVIEWED, type Stepwise } from './steps';
import { explain } from './wording/explain';

/** The report of one file is worked out first. Words and fixes are worked out when they are asked for. */
export class Analysis {
  constructor(
    readonly report: FileReport,
    /** @internal */
    readonly document: Document,
    /** @internal One for each statement of the report. */
    readonly answers: readonly Answer[],
    private readonly review: Review,
  ) {}

  /** With `inInstalments`: whether analysing the same text again may add findings. */
  get isUnfinished(): boolean {
    return progressOfDeadlockRules(this.document) === 'put off';
  }

  /** The position in the report of the innermost statement at an offset of the file. */
  statementAt(offset: number): number | undefined {
    const holds = ({ start, end }: Span): boolean => start <= offset && offset <= end;
    const position = this.answers.findLastIndex(({ unit }) => {
      if (holds(unit.span)) return true;
      const start = unit.host?.offset ?? 0;
      return (
        !unit.locals && unit.host?.piece.sql.sourcesOf({ start, end: start + unit.text.length }).some(holds)
      );
    });
    return position < 0 ? undefined : position;
  }

  /** Undefined where there is nothing to say, as of USE. */
  explain(position: number, levels: Levels = 'both'): Explanation | undefined {
    return atOnce(this.explainInSteps(position, levels));
  }

  *explainInSteps(position: number, levels: Levels = 'both'): Stepwise<Explanation | undefined> {
    const answer = this.answers[position];
    return answer && (yield* explain(answer, levels));
  }

  /** The edits that are shown, by analysing their result, to remove a finding of this report. */
  fixes(finding: Finding): Fix[] {
    return this.review.fixesFor(finding);
  }

  /** The edits that silence a finding, for its statement and for the file. */
  suppressions(finding: Finding): Pick<Fix, 'title' | 'edits'>[] {
    return this.review.suppressionsFor(finding);
  }

  /** For a finding that predicts a deadlock: a scenario that shows it on a real server. */
  witness(finding: Finding): string | undefined {
    return this.review.witnessFor(finding);
  }

  isolationAt(offset: number): { isolation: Isolation; setInFile: boolean } {
    const answer = this.answers.find(({ unit }) => offset <= unit.span.end) ?? this.answers.at(-1);
    const fallback = this.document.options.isolation ?? DEFAULT_ISOLATION;
    const setInFile = answer?.turn.state.isolationSetBy ?? answer?.performance.script.transaction?.isolation;
    return { isolation: answer?.isolation ?? fallback, setInFile: setInFile !== undefined };
  }
}

export const analyse = (source: Source, options: Options = {}): Analysis =>
  atOnce(analyseInSteps(source, options));

export function* analyseInSteps(source: Source, options: Options): Stepwise<Analysis> {
  const document = yield* playDocument(source, options);
  const review = yield* between(PLAYED, REVIEWED, Review.of(document));
  const answers = document.answers.filter(({ unit }) => !unit.host?.piece.repeated);
  const reporting = mapInSteps(answers, (answer) => reportOf(answer, review.findingsOn(answer)));
  const statements = yield* between(REVIEWED, 1, reporting);
  document.cache.endAnalysis();
  return new Analysis({ path: source.path, statements, notices: review.notices }, document, answers, review);
}
