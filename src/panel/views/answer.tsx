/** The answer in a sentence or two, ahead of any picture. */
import type { JSX } from 'preact';
import type { Basis, Explanation, Finding, Picture, Prose } from '../../analysis';
import { waitsIn } from '../drawing/ring';
import { Icon, LineLink } from '../parts/controls';
import { Paragraphs, proseOf, Sql, Words } from '../parts/text';

const BASES: Readonly<Record<Basis, [label: string, meaning: string]>> = {
  'rows-known': ['rows known', 'The exact locks, for the rows that the file inserts'],
  'schema-only': ['schema only', 'The locks on a large table, whose rows are not known'],
  'no-schema': ['no schema', 'What holds whatever the indexes are'],
};

/** Who waits; or, where nobody does, why, or what the statement sets off. */
export function leadOf({ waits, why, notes }: Explanation, { cycle, figures }: Picture): readonly Prose[] {
  if (figures.length === 0) return [...why, ...waits];
  if (!cycle) return [...waits, ...why, ...notes].slice(0, 1);
  return [[`${waitsIn(cycle.parties)}. `, ...(cycle.verdict ?? [])]];
}

export function Answer({ picture }: { picture: Picture }): JSX.Element {
  const { explanation, sql, session, isolation } = picture;
  const basis =
    explanation && (explanation.locks.length > 0 || explanation.plan.length > 0) && BASES[explanation.basis];
  return (
    <section class="answer" aria-labelledby="headline">
      <div aria-live="polite">
        <h1 id="headline">{explanation ? <Words prose={explanation.headline} /> : 'Takes no row locks'}</h1>
        {explanation && <Paragraphs of={leadOf(explanation, picture)} />}
      </div>
      {session === undefined && (
        <div class="statement" tabIndex={0} role="group" aria-label="The statement">
          <Sql text={sql} />
        </div>
      )}
      <p class="facts">
        <LineLink to={picture} />
        {session !== undefined && <span>session {session}</span>}
        <span>{isolation}</span>
        {basis && <span title={basis[1]}>{basis[0]}</span>}
        {explanation?.planFromServer && <span>plan from the server</span>}
      </p>
    </section>
  );
}

export function FindingView({
  finding: { severity, rule, message, help, related },
}: {
  finding: Finding;
}): JSX.Element {
  return (
    <div class={`callout ${severity}`}>
      <Icon name={severity === 'information' ? 'info' : 'warning'} />
      <div>
        <p>
          <Words prose={proseOf(message)} />
        </p>
        <p>
          <Words prose={proseOf(help)} /> <span class="muted small">{rule}</span>
        </p>
        {related.map((place) => (
          <p class="small">
            <LineLink to={place} /> <Words prose={proseOf(place.message)} />
          </p>
        ))}
      </div>
    </div>
  );
}
