/** A fix is offered only if analysing its result shows the finding gone. */
import type { Answer } from '../answer';
import { isCostly, playDocument, type Document } from '../document';
import type { Fix } from '../explanation';
import { atOnce } from '../steps';
import { headlineWithoutRows } from '../wording/explain';
import { candidateOf } from './fixes';
import type { Observation, Rule } from './rule';

export function provedFixes(rule: Rule, observation: Observation, document: Document): Fix[] {
  if (isCostly(document)) return [];
  // Judging only the statement concerned spares the trials of all the others.
  const findingsOn = (answer: Answer, within: Document): number =>
    [...rule.check({ ...within, answers: [answer] })].length;

  return (observation.remedies?.() ?? []).flatMap((remedy) => {
    const candidate = candidateOf(remedy, observation.answer, document);
    if (!candidate) return [];
    const { source, options, ...fix } = candidate;
    const fixed = atOnce(
      playDocument(source, { ...options, cache: document.cache.lend(), inInstalments: false }),
    );
    const before = remedy.kind === 'index' ? observation.answer : remedy.answer;
    const added = remedy.kind === 'index' ? fixed.answers.length - document.answers.length : 0;
    const after = fixed.answers[document.answers.indexOf(before) + added];
    if (after?.outlook()?.kind !== 'cases' || findingsOn(after, fixed) >= findingsOn(before, document))
      return [];
    return [{ ...fix, before: headlineWithoutRows(before), after: headlineWithoutRows(after) }];
  });
}
