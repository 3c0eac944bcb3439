/** The explanation of a statement whose tables are known and whose rows are not. */
import type { Answer } from '../answer';
import type { Explanation } from '../explanation';
import { insertsValues } from '../script/queries';
import { isFollowed } from '../server-plan';
import { DUPLICATE_KEY } from '../witness/case';
import type { CaseForecast } from '../witness/forecast';
import { assumptionsOf } from './assumptions';
import { deviationText } from './cases';
import { forecastLines } from './coverage';
import { forecastHeadline } from './headline';
import { otherLevel } from './other-level';
import { failure } from './outcome';
import { planLine, whyThisIndex } from './plan';
import { listed, say, type Prose } from './prose';
import { whySnapshot } from './snapshot';
import { whoWaits } from './who-waits';

export function explainForecast(answer: Answer, forecast: CaseForecast): Partial<Explanation> {
  if (repeatsOwnKey(forecast)) return failure(DUPLICATE_KEY, 'Two of its own rows have the same unique key');
  const { subject } = forecast;
  const { isolation } = subject.state;
  const locking = forecast.reads.filter((read) => read.locking || read.access.path.kind === 'none');
  const succeeding = forecast.locks.filter(({ cases }) =>
    cases.some(({ errorCode }) => errorCode === undefined),
  );
  const isSnapshot =
    forecast.isSnapshot || (forecast.locks.length === 0 && locking.length === 0 && forecast.reads.length > 0);
  return {
    headline: forecastHeadline(forecast),
    planFromServer: isFollowed(subject.serverPlan),
    why: isSnapshot
      ? [whySnapshot(isolation)]
      : locking.map((read) => whyThisIndex(read, read.access, isolation)),
    locks: forecastLines(forecast),
    waits: whoWaits(
      answer,
      succeeding.map((lock) => ({ ...lock, count: lock.most })),
      locking.length > 0 && locking.every(({ whole }) => whole),
    ),
    otherLevel: otherLevel(answer, forecast),
    notes: [
      ...failures(forecast),
      ...forecast.declinedCases.map(
        ({ deviations, reason }) => say`Not analysed if ${listed(deviations.map(deviationText))}: ${reason}.`,
      ),
      ...assumptionsOf(answer, forecast),
    ],
    plan: forecast.reads.map((read) => planLine(read, read.access, isolation)),
  };
}

/** In the ordinary case no key that it writes is taken beforehand. */
const repeatsOwnKey = ({ cases, subject }: CaseForecast): boolean =>
  cases[0]?.errorCode === DUPLICATE_KEY && insertsValues(subject.statement);

function failures({ cases }: CaseForecast): Prose[] {
  const failing = cases.flatMap(({ deviations, errorCode }) => {
    const cause = deviations.at(-1);
    return cause && errorCode ? [say`${deviationText(cause)} (${String(errorCode)})`] : [];
  });
  return failing.length > 0
    ? [say`It fails if ${listed(failing, 'or')}, and keeps the locks taken so far.`]
    : [];
}
