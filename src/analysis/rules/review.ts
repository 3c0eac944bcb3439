/** Runs the rules over a document, and answers for its findings afterwards. */
import type { Answer } from '../answer';
import type { Document } from '../document';
import type { Fix } from '../explanation';
import type { Finding, Notice, Span } from '../report';
import { reasonOf } from '../script/parsing';
import { between, type Stepwise } from '../steps';
import { plain } from '../wording/prose';
import { progressOfDeadlockRules } from './deadlocking';
import { RULES } from './index';
import { lockingReadsInSteps } from './locking-reads';
import { provedFixes } from './proof';
import type { Observation, Rule } from './rule';
import { suppressionEdits, Suppressions } from './suppression';

interface Origin {
  readonly rule: Rule;
  readonly observation: Observation;
  fixes?: Fix[];
}

export class Review {
  readonly notices: Notice[];
  private readonly origins = new Map<Finding, Origin>();
  /** By where the statement starts, which all uses of one constant share. */
  private readonly byStatement = new Map<number, Finding[]>();
  private readonly suppressions: Suppressions;

  private constructor(private readonly document: Document) {
    this.suppressions = new Suppressions(document);
    this.notices = this.suppressions.notices;
  }

  static *of(document: Document): Stepwise<Review> {
    const review = new Review(document);
    const rules = RULES.filter(({ name }) => document.options.severities?.[name] !== 'off');
    // Most of the time goes to the forecasts, which all rules share.
    if (rules.length > 0) yield* lockingReadsInSteps(document);
    for (const rule of rules) yield* between(1, 1, review.apply(rule));
    if (progressOfDeadlockRules(document) === 'cut short')
      review.remark(
        'This file has too many statements or rows for the deadlock rules to try every order. The deadlock search tries more.',
      );
    return review;
  }

  findingsOn({ unit }: Answer): Finding[] {
    return this.byStatement.get(unit.span.start) ?? [];
  }

  fixesFor(finding: Finding): Fix[] {
    const origin = this.origins.get(finding);
    if (!origin) return [];
    origin.fixes ??= provedFixes(origin.rule, origin.observation, this.document);
    return origin.fixes;
  }

  suppressionsFor(finding: Finding): Pick<Fix, 'title' | 'edits'>[] {
    const answer = this.origins.get(finding)?.observation.answer;
    return answer ? suppressionEdits(this.document, finding.rule, answer, finding.span) : [];
  }

  witnessFor(finding: Finding): string | undefined {
    return this.origins.get(finding)?.observation.witness?.();
  }

  private *apply(rule: Rule): Stepwise<void> {
    let observations: Observation[] = [];
    try {
      if (rule.prepare) yield* rule.prepare(this.document);
      observations = [...rule.check(this.document)];
    } catch (error) {
      this.remark(`The rule ${rule.name} was not applied. ${reasonOf(error)}`);
    }
    for (const observation of observations) this.weigh(rule, observation);
    yield 1;
  }

  private weigh(rule: Rule, observation: Observation): void {
    const { options, lines } = this.document;
    const chosen = options.severities?.[rule.name];
    const span = observation.span ?? firstWordOf(observation.answer);
    if (chosen === 'off' || this.suppressions.silences(rule.name, observation.answer, span)) return;
    this.add(rule, observation, {
      rule: rule.name,
      severity: chosen ?? observation.severity ?? rule.severity,
      message: plain(observation.message),
      help: plain(observation.help),
      line: lines.positionAt(span.start).line + 1,
      span,
      related: (observation.related ?? []).map((place) => ({ ...place, message: plain(place.message) })),
    });
  }

  private remark(message: string): void {
    this.notices.push({ kind: 'remark', message, line: 1, span: { start: 0, end: 0 } });
  }

  private add(rule: Rule, observation: Observation, finding: Finding): void {
    const earlier = this.findingsOn(observation.answer);
    if (
      earlier.some(
        (other) =>
          other.rule === finding.rule &&
          (other.span.start === finding.span.start || other.message === finding.message),
      )
    )
      return;
    this.byStatement.set(observation.answer.unit.span.start, [...earlier, finding]);
    this.origins.set(finding, { rule, observation });
  }
}

function firstWordOf({ unit, statement }: Answer): Span {
  const start = statement?.span.start ?? 0;
  return unit.locate({ start, end: start + (/^\W*\w+/.exec(unit.sql)?.[0].length ?? 0) });
}
